package org.tepui.gltest.random;

import static org.tepui.GL.GL_NO_ERROR;

import java.util.List;
import org.tepui.api.spi.Constants;

/**
 * What a call did on one side.
 *
 * @param message the implementation's own words for the error
 * @param results what it returned, the arguments that it may have written to, and the debug
 *     messages that the program sent
 */
record Outcome(int error, String message, List<Object> results) {
  boolean failed() {
    return error != GL_NO_ERROR;
  }

  String describeError() {
    return failed() ? Constants.name(error).substring(3) + " (" + message + ")" : "no error";
  }
}
