package org.tepui.conformance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tests that are expected not to pass, each with its reason. */
record KnownFailures(Map<String, String> reasons) {
  /** Reads reasons at the margin, each followed by the indented names of the tests it explains. */
  static KnownFailures parse(List<String> lines) {
    Map<String, String> reasons = new HashMap<>();
    String reason = "";
    for (String line : lines) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      if (!line.startsWith(" ")) {
        reason = line;
      } else if (reason.isEmpty()) {
        throw new SetupException("the known failure " + line.strip() + " has no reason above it");
      } else {
        reasons.put(line.strip(), reason);
      }
    }
    return new KnownFailures(reasons);
  }

  /** True for a failure that is not listed, and for a pass that is. */
  boolean isSurprise(Result result) {
    return result.passed() == reasons.containsKey(result.test().name());
  }
}
