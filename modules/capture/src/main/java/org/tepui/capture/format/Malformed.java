package org.tepui.capture.format;

/**
 * What is wrong with some bytes, as a clause. {@link CaptureReader} adds the file and the place.
 */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether a later version of Tepui may well have written them. */
  final boolean newer;

  Malformed(String clause) {
    this(clause, false);
  }

  private Malformed(String clause, boolean newer) {
    super(clause);
    this.newer = newer;
  }

  static Malformed newer(String clause) {
    return new Malformed(clause, true);
  }
}
