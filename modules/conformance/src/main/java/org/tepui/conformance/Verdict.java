package org.tepui.conformance;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a test ended. Only {@link #PASS} counts as passed. */
enum Verdict {
  PASS,
  FAIL,
  SKIP,
  CRASH,
  TIMEOUT;

  private static final Pattern RESULT = Pattern.compile("PIGLIT: \\{\"result\": \"(\\w+)\"");
  private static final Pattern FAILED_SUBTEST =
      Pattern.compile("PIGLIT: \\{\"subtest\": .*: \"(fail|crash)\"");

  /** The last result that the test printed, unless a subtest failed or the process then died. */
  static Verdict of(Execution execution) {
    if (execution.timedOut()) {
      return TIMEOUT;
    }
    String result =
        RESULT.matcher(execution.output()).results().map(m -> m.group(1)).reduce("", (a, b) -> b);
    return switch (result) {
      case "" -> CRASH;
      case "skip" -> SKIP;
      case "pass" -> {
        if (execution.status() != 0) {
          yield CRASH;
        }
        yield FAILED_SUBTEST.matcher(execution.output()).find() ? FAIL : PASS;
      }
      default -> FAIL;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
