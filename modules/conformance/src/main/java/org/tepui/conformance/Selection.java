package org.tepui.conformance;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The options that pick tests. A test must satisfy all of them. */
final class Selection {
  @Option(names = "--tier", split = ",", description = "Only these tiers (default: all).")
  List<String> tiers = List.of();

  @Option(names = "--match", paramLabel = "REGEX", description = "Only names that contain this.")
  Pattern pattern = Pattern.compile("");

  @Option(names = "--failed", description = "Only tests that did not pass when they last ran.")
  boolean failed;

  @Option(names = "--every", paramLabel = "N", description = "Only each Nth of the picked tests.")
  int every = 1;

  List<PiglitTest> pick(List<PiglitTest> all, FailureLogs logs) {
    List<String> existing = all.stream().map(PiglitTest::tier).distinct().toList();
    if (!existing.containsAll(tiers)) {
      throw new SetupException("--tier must be among " + String.join(", ", existing));
    }
    if (every < 1) {
      throw new SetupException("--every must be at least 1");
    }
    List<PiglitTest> picked =
        all.stream()
            .filter(test -> tiers.isEmpty() || tiers.contains(test.tier()))
            .filter(test -> pattern.matcher(test.name()).find())
            .filter(test -> !failed || logs.failedLastTime(test))
            .toList();
    if (picked.isEmpty() && !failed) {
      throw new SetupException("no test matches");
    }
    return IntStream.range(0, picked.size())
        .filter(i -> i % every == 0)
        .mapToObj(picked::get)
        .toList();
  }
}
