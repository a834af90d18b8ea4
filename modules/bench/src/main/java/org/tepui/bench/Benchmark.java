package org.tepui.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tepui.bench.scene.Workload;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;
import org.tepui.picture.Png;
import org.tepui.picture.Tolerance;

/** Carries out a plan. */
public final class Benchmark {
  private final Plan plan;
  private final Side tepui;
  private final Optional<Side> peer;

  private Benchmark(Plan plan, Map<String, String> display) {
    this.plan = plan;
    tepui = new Side(plan, Driver.TEPUI, Map.of());
    peer = plan.peer().map(driver -> new Side(plan, driver, display));
  }

  /** Prints the figures as they come, and returns whether all pictures were right. */
  public static boolean run(Plan plan, PrintWriter out)
      throws BenchException, IOException, InterruptedException {
    if (plan.peer().isEmpty() || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      return new Benchmark(plan, Map.of()).report(out);
    }
    try (var display = new VirtualDisplay()) {
      return new Benchmark(plan, display.environment()).report(out);
    }
  }

  private boolean report(PrintWriter out) throws BenchException, IOException, InterruptedException {
    var report = new Report(plan, out);
    for (Workload scene : plan.scenes()) {
      report.add(measure(scene));
    }
    return report.finish();
  }

  /** The sides take turns, so that a slow spell of the machine falls on both. */
  private Result measure(Workload scene) throws BenchException, IOException, InterruptedException {
    List<Sample> ours = new ArrayList<>();
    List<Sample> theirs = new ArrayList<>();
    for (int i = 0; i < plan.repeats(); i++) {
      if (peer.isPresent()) {
        theirs.add(peer.get().sample(scene));
      }
      ours.add(tepui.sample(scene));
    }
    if (peer.isEmpty()) {
      return new Result(scene, new Series(ours), Optional.empty(), 0);
    }
    Frame drawn = Png.read(tepui.picture(scene)).opaque();
    Frame reference = Png.read(peer.get().picture(scene)).opaque();
    double differing = new Difference(drawn, reference, Tolerance.ROUNDING).share(Plane.COLOR);
    return new Result(scene, new Series(ours), Optional.of(new Series(theirs)), differing);
  }
}
