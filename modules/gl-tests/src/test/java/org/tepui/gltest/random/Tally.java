package org.tepui.gltest.random;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** How much has been compared, and how much excused. */
final class Tally {
  static final String CALLS = "calls";
  static final String SWEPT = "further queries at the ends of sequences";
  static final String ERRORS = "calls that fail on both sides";
  static final String PICTURES = "pictures";
  static final String DRAWN = "pictures that the draw changed";
  static final String UNSTABLE = "pictures and results that agree only once inputs are nudged";
  static final String UNSAFE = "calls left out as unsafe";
  static final String CUT_SHORT = "sequences that a known departure ended";

  /** The functions that have succeeded on both sides. */
  final Set<String> functions = new TreeSet<>();

  private final Map<String, Integer> counts = new TreeMap<>();

  void add(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  int get(String what) {
    return counts.getOrDefault(what, 0);
  }

  @Override
  public String toString() {
    return counts.entrySet().stream()
            .map(count -> "%9d %s%n".formatted(count.getValue(), count.getKey()))
            .collect(Collectors.joining())
        + "%9d functions that succeeded".formatted(functions.size());
  }
}
