package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import org.tepui.api.spi.Constants;

/**
 * A GL error. A topic throws it before changing anything, and the dispatcher adds the name of the
 * call and sets the error flag. A message starts in lower case and has no full stop.
 */
public final class GlError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int code;

  /** An error with a code such as {@code GL_STACK_OVERFLOW}. */
  public GlError(int code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** Reads "{@code argument} is GL_LESS (0x0201); expected {@code expected}". */
  public static GlError invalidEnum(String argument, int value, String expected) {
    return new GlError(GL_INVALID_ENUM, mismatch(argument, Constants.describe(value), expected));
  }

  /** Reads "{@code argument} is {@code value}; expected {@code expected}". */
  public static GlError invalidValue(String argument, Object value, String expected) {
    return new GlError(GL_INVALID_VALUE, mismatch(argument, value, expected));
  }

  public static GlError invalidOperation(String message) {
    return new GlError(GL_INVALID_OPERATION, message);
  }

  public int code() {
    return code;
  }

  private static String mismatch(String argument, Object value, String expected) {
    return argument + " is " + value + "; expected " + expected;
  }
}
