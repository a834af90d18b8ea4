package org.tepui.bench;

/** The benchmark cannot go on, for a reason that the message explains to its user. */
public final class BenchException extends Exception {
  private static final long serialVersionUID = 1;

  BenchException(String message) {
    super(message);
  }

  BenchException(String message, Throwable cause) {
    super(message, cause);
  }
}
