package org.tepui.api.state.debug;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.GlError;

/** A debug message. Its source, type and severity are GL constants, as only GL's callers see it. */
record Message(int source, int type, int id, int severity, String text) {
  /** This and the limit on labels count the terminating zero. */
  static final int MAX_LENGTH = 4096;

  /** The same text, as it is repeated when its group ends. */
  Message popped() {
    return new Message(source, GL_DEBUG_TYPE_POP_GROUP, id, severity, text);
  }

  /** The text of an argument: {@code length} characters of it or, if that is negative, all. */
  static String text(String argument, @Nullable String given, int length, int limit) {
    String whole = given == null ? "" : given;
    int wanted = length < 0 ? whole.length() : length;
    if (wanted >= limit) {
      throw GlError.invalidValue("the length of " + argument, wanted, "less than " + limit);
    }
    return whole.substring(0, Math.min(wanted, whole.length()));
  }
}
