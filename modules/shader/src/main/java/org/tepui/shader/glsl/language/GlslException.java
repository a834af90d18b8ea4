package org.tepui.shader.glsl.language;

/** A fault in a shader. It ends compiling or linking, and its message is a line of the log. */
public final class GlslException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String fault;
  private final boolean excess;

  /** A fault with no one place in the source. */
  public GlslException(String fault) {
    this("", fault, false);
  }

  GlslException(String place, String fault, boolean excess) {
    super(place + "error: " + fault, null, false, false);
    this.place = place;
    this.fault = fault;
    this.excess = excess;
  }

  /** Whether the shader went past a {@link Ceiling}, which leniency does not raise. */
  public boolean isExcess() {
    return excess;
  }

  /** Whether this is another fault, in another place. */
  public boolean isElsewhere(GlslException other) {
    return !place.equals(other.place);
  }

  public String asError() {
    return place + "error: " + fault;
  }

  /** The line of the log for when the fault is overlooked. */
  public String asWarning() {
    return place + "warning: " + fault;
  }
}
