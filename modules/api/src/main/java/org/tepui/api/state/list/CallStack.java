package org.tepui.api.state.list;

import java.util.Arrays;
import java.util.List;
import org.tepui.api.state.frame.Errors;

/**
 * The display lists that are running. GL bounds only their depth, within which a list that calls
 * itself twice would run 2^64 times. So one call by the program also has a budget, past which no
 * further list is entered. Those that are running finish, and so still pop what they pushed.
 */
final class CallStack {
  static final int MAX_DEPTH = 64;

  /** Commands and calls of lists. */
  private static final int MAX_STEPS = 1 << 26;

  /** Calls that are ignored for their depth. Recursion meets this long before the steps run out. */
  private static final int MAX_TOO_DEEP = 1 << 12;

  private final Errors errors;
  private final int[] lists = new int[MAX_DEPTH];
  private int depth;
  private long steps;
  private int tooDeep;

  CallStack(Errors errors) {
    this.errors = errors;
  }

  /** Starts a command that calls so many lists. The program's own gets a fresh budget. */
  void begin(int count) {
    if (isRunning()) {
      steps += count;
    } else {
      steps = 0;
      tooDeep = 0;
    }
  }

  void end() {
    if (!isRunning() && areCutOff()) {
      errors.alert(
          "display lists were cut off after "
              + (steps > MAX_STEPS
                  ? MAX_STEPS + " commands in one call"
                  : MAX_TOO_DEEP + " calls past GL_MAX_LIST_NESTING; does one call itself?"));
    }
  }

  /** Enters a list of so many commands, or returns false if it is not to run. */
  boolean push(int list, int commands) {
    if (areCutOff()) {
      return false;
    } else if (depth == MAX_DEPTH) {
      tooDeep++;
      return false;
    }
    steps += commands;
    lists[depth++] = list;
    return true;
  }

  void pop() {
    depth--;
  }

  boolean isRunning() {
    return depth > 0;
  }

  boolean areCutOff() {
    return steps > MAX_STEPS || tooDeep > MAX_TOO_DEEP;
  }

  /** Their names, outermost first. */
  List<Integer> lists() {
    return Arrays.stream(lists, 0, depth).boxed().toList();
  }
}
