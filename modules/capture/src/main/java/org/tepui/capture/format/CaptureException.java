package org.tepui.capture.format;

import java.io.IOException;

/** A capture cannot be read or replayed. The message is for the user. */
public final class CaptureException extends IOException {
  private static final long serialVersionUID = 1;

  public CaptureException(String message) {
    super(message);
  }
}
