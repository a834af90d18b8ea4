package org.tepui.gltest.random;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The disagreements that {@code departures.txt} justifies. */
final class Departures {
  private static final Map<Pattern, String> REASONS = new LinkedHashMap<>();

  static {
    String reason = "";
    for (String line : Resources.text("departures.txt").lines().toList()) {
      if (line.startsWith("  ")) {
        REASONS.put(Pattern.compile(line.strip()), reason);
      } else if (!line.startsWith("#")) {
        reason = line;
      }
    }
  }

  private Departures() {}

  static Optional<String> reasonFor(String disagreement) {
    return REASONS.entrySet().stream()
        .filter(entry -> entry.getKey().matcher(disagreement).find())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
