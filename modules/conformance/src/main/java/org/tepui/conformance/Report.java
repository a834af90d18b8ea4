package org.tepui.conformance;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;

/** The outcome of a run: what differs from the known failures, then the counts of each tier. */
record Report(List<Result> results, KnownFailures known, FailureLogs logs) {
  List<Result> surprises() {
    return results.stream().filter(known::isSurprise).toList();
  }

  void print(PrintWriter out) {
    for (Result result : surprises()) {
      out.printf("unexpected %s: %s%n", result.verdict(), result.test().name());
    }
    out.printf("%n%-8s %6s", "tier", "tests");
    for (Verdict verdict : Verdict.values()) {
      out.printf(" %7s", verdict);
    }
    out.printf(" %7s%n", "passed");
    results.stream()
        .collect(groupingBy(result -> result.test().tier(), LinkedHashMap::new, toList()))
        .forEach((tier, ofTier) -> printTier(out, tier, ofTier));
    if (count(results, Verdict.PASS) < results.size()) {
      out.printf("%nThe output of each test that did not pass is in %s%n", logs.folder());
    }
    out.flush();
  }

  private static void printTier(PrintWriter out, String tier, List<Result> results) {
    out.printf("%-8s %6d", tier, results.size());
    for (Verdict verdict : Verdict.values()) {
      out.printf(" %7d", count(results, verdict));
    }
    long permille = 1000 * count(results, Verdict.PASS) / results.size(); // never rounded up
    out.printf(Locale.ROOT, " %6.1f%%%n", permille / 10.0);
  }

  private static long count(List<Result> results, Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }
}
