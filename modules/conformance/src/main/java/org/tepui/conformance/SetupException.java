package org.tepui.conformance;

/** The tests cannot be run. The message says what to do. */
final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SetupException(String message) {
    super(message);
  }
}
