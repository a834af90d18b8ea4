package org.tepui;

/**
 * A {@link Context} could not do what was asked, for want of a feature or of memory; or, with
 * {@code tepui.debug=throw}, a call raised a GL error. The wording of the message may change.
 */
public final class GLException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public GLException(String message) {
    super(message);
  }

  public GLException(String message, Throwable cause) {
    super(message, cause);
  }
}
