package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.DebugCallback;
import org.tepui.GLException;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Settings;

/** The error flag of a context, and what {@code tepui.debug} makes of errors and warnings. */
public final class Errors {
  private final Settings.Debug debug;
  private @Nullable DebugCallback listener;
  private int flag = GL_NO_ERROR;

  public Errors(Settings.Debug debug) {
    this.debug = debug;
  }

  public int glGetError() {
    int error = flag;
    flag = GL_NO_ERROR;
    return error;
  }

  /** Sets who else hears of each error and warning. The id of an error is its code. */
  public void listen(DebugCallback listener) {
    this.listener = listener;
  }

  /**
   * Records the error of a call, unless an earlier one is still unread.
   *
   * @param failure a {@link GlError} or an {@link OutOfMemoryError}
   */
  public void raise(String function, Throwable failure) {
    GlError error = GlError.of(failure);
    if (flag == GL_NO_ERROR) {
      flag = error.code();
    }
    try {
      report(function, error);
    } catch (OutOfMemoryError noRoomForTheMessage) {
      // The flag is set, and that is all that GL promises.
    }
  }

  private void report(String function, GlError error) {
    // A class that fails to load for want of memory stays unusable, so this name is not looked up.
    String name =
        error.code() == GL_OUT_OF_MEMORY ? "GL_OUT_OF_MEMORY" : Constants.name(error.code());
    String message = name + " in " + function + ": " + error.getMessage();
    tell(GL_DEBUG_TYPE_ERROR, error.code(), GL_DEBUG_SEVERITY_HIGH, message);
    if (debug == Settings.Debug.THROW) {
      throw new GLException(message);
    } else if (debug == Settings.Debug.LOG) {
      log(message);
    }
  }

  /** Reports legal use that is probably a mistake. It is logged unless debugging is off. */
  public void warn(String message) {
    tell(GL_DEBUG_TYPE_OTHER, 0, GL_DEBUG_SEVERITY_MEDIUM, message);
    if (debug != Settings.Debug.OFF) {
      log(message);
    }
  }

  /** Reports trouble that the program cannot otherwise notice. It is always logged. */
  public void alert(String message) {
    tell(GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR, 0, GL_DEBUG_SEVERITY_HIGH, message);
    log(message);
  }

  private void tell(int type, int id, int severity, String message) {
    if (listener != null) {
      listener.message(GL_DEBUG_SOURCE_API, type, id, severity, message);
    }
  }

  /** Looks the logger up late, because starting a logging framework can outlast a first frame. */
  private static void log(String message) {
    LoggerFactory.getLogger("org.tepui.gl").warn(message);
  }
}
