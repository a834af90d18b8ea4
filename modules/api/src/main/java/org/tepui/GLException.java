package org.tepui;

/** A context could not be opened or, with {@code tepui.debug=throw}, a call raised a GL error. */
public final class GLException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public GLException(String message) {
    super(message);
  }

  public GLException(String message, Throwable cause) {
    super(message, cause);
  }
}
