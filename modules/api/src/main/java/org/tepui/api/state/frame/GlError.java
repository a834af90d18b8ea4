package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import org.tepui.api.spi.Constants;

/**
 * A GL error. A topic throws it before changing anything, and the dispatcher adds the name of the
 * call and sets the error flag. A message starts in lower case and has no full stop.
 */
public final class GlError extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Made beforehand, as there may be no room for it when it is needed. */
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and never changes.
  private static final GlError HEAP_IS_FULL = outOfMemory("the JVM has no memory left for it");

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

  /** For an array or a buffer that has less than the call needs. */
  public static GlError tooShort(String argument, String room, long needed) {
    return invalidOperation(argument + " has room for " + room + "; the call needs " + needed);
  }

  public static GlError outOfMemory(String message) {
    return new GlError(GL_OUT_OF_MEMORY, message);
  }

  /** What a call reports for a {@code GlError} or an {@link OutOfMemoryError}. */
  public static GlError of(Throwable failure) {
    return failure instanceof GlError error ? error : HEAP_IS_FULL;
  }

  public int code() {
    return code;
  }

  private static String mismatch(String argument, Object value, String expected) {
    return argument + " is " + value + "; expected " + expected;
  }
}
