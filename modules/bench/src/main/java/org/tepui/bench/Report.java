package org.tepui.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.tepui.bench.scene.Timing;

/** Prints results: steady frames as they come, then start-up and evenness. */
final class Report {
  private final Plan plan;
  private final PrintWriter out;
  private final Table steady = new Table();
  private final List<Result> results = new ArrayList<>();

  Report(Plan plan, PrintWriter out) {
    this.plan = plan;
    this.out = out;
    addTimes(steady, "Tepui", "%.2f", Series::steadyMillis);
    if (plan.peer().isPresent()) {
      steady.add("pixels apart", "%.3f%%", result -> 100 * result.differingShare());
    }
  }

  private void addTimes(Table table, String heading, String format, ToDoubleFunction<Series> time) {
    table.addAveraged(heading, format, result -> time.applyAsDouble(result.tepui()));
    if (plan.peer().isPresent()) {
      String peer = plan.peer().get().toString();
      table.addAveraged(peer, format, result -> time.applyAsDouble(result.peer().orElseThrow()));
      table.addAveraged("ratio", "%.2f", result -> result.ratio(time));
    }
  }

  void add(Result result) {
    if (results.isEmpty()) {
      introduce(result);
    }
    results.add(result);
    out.println(steady.row(result));
    out.flush();
  }

  private void introduce(Result first) {
    String beside = first.peer().map(peer -> " beside " + peer.renderer()).orElse("");
    out.println(first.tepui().renderer() + beside);
    out.printf(
        "1280x720; threads: %d; processors: %d; Java %s; %s s of warm-up, %s s timed; JVMs: %d%n",
        plan.threads(),
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        plan.warmUpSeconds(),
        plan.seconds(),
        plan.repeats());
    String ratio = plan.peer().isPresent() ? " (a ratio above 1 means that Tepui is faster)" : "";
    out.printf("%nSteady frames, in ms%s%n%s%n", ratio, steady.headings());
  }

  /** Prints the rest, and returns whether no scene has a fault. */
  boolean finish() {
    out.println(steady.means(results));

    var start = new Table();
    addTimes(start, "first frame", "%.0f", Series::firstMillis);
    addTimes(start, "process", "%.0f", Series::processMillis);
    print("Cold start, in ms: the first frame, and a whole process that saves it", start);
    out.println(start.means(results));

    var evenness = new Table();
    String early =
        String.format(
            Locale.ROOT, "speed after %.1f s", Timing.WARMING_FROM * plan.warmUpSeconds());
    evenness.add(early, "%.0f%%", result -> 100 * result.tepui().warmedShare());
    evenness.add("worst frame, ms", "%.0f", result -> result.tepui().worstMillis());
    evenness.add("kB a frame", "%.0f", result -> result.tepui().bytesPerFrame() / 1000);
    if (plan.repeats() > 1) {
      evenness.add("slowest JVM", "%.0f%%", result -> 100 * result.tepui().slowestShare());
    }
    print("Tepui's evenness", evenness);

    for (Result result : results) {
      result
          .fault(plan.peer())
          .ifPresent(fault -> out.printf("%nWRONG %s: %s%n", result.scene(), fault));
    }
    out.flush();
    return results.stream().allMatch(result -> result.fault(plan.peer()).isEmpty());
  }

  private void print(String title, Table table) {
    out.printf("%n%s%n%s%n", title, table.headings());
    results.forEach(result -> out.println(table.row(result)));
  }
}
