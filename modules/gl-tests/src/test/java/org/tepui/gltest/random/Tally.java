package org.tepui.gltest.random;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How much has been compared, and how much excused. */
final class Tally {
  static final String CALLS = "calls";
  static final String SWEPT = "further queries at the ends of sequences";
  static final String ERRORS = "calls that fail on both sides";
  static final String PICTURES = "pictures";
  static final String DRAWN = "pictures that the draw changed";
  static final String UNSTABLE = "pictures and results that agree only once inputs are nudged";
  static final String SPOILT = "further pictures, for which Mesa is no witness";
  static final String UNSAFE = "calls left out, as unsafe or as a pitfall of Mesa's";
  static final String CUT_SHORT = "sequences that a known departure ended";
  static final String SEQUENCES = "sequences";
  static final String LOST = "further sequences, in which Mesa crashed or hung";

  /** Comes before the name of a function that has succeeded on both sides. */
  static final String SUCCEEDED = "succeeded: ";

  private final Map<String, Integer> counts = new TreeMap<>();

  void add(String what) {
    add(what, 1);
  }

  void add(String what, int count) {
    counts.merge(what, count, Integer::sum);
  }

  int get(String what) {
    return counts.getOrDefault(what, 0);
  }

  Map<String, Integer> counts() {
    return counts;
  }

  @Override
  public String toString() {
    long functions = counts.keySet().stream().filter(what -> what.startsWith(SUCCEEDED)).count();
    return counts.entrySet().stream()
            .filter(count -> !count.getKey().startsWith(SUCCEEDED))
            .map(count -> "%9d %s%n".formatted(count.getValue(), count.getKey()))
            .collect(Collectors.joining())
        + "%9d functions that succeeded".formatted(functions);
  }
}
