package org.tepui.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The samples of one scene on one driver. Each figure is their median unless it says otherwise. */
record Series(List<Sample> samples) {
  String renderer() {
    return samples.get(0).cold().renderer();
  }

  double steadyMillis() {
    return median(sample -> sample.warm().steadyMillis());
  }

  double firstMillis() {
    return median(sample -> sample.cold().firstMillis());
  }

  double processMillis() {
    return median(Sample::processMillis);
  }

  double bytesPerFrame() {
    return median(sample -> sample.warm().bytesPerFrame());
  }

  /** The frame rate at the end of the warm-up, as a share of the steady one. */
  double warmedShare() {
    return median(sample -> sample.warm().steadyMillis() / sample.warm().warmingMillis());
  }

  /** The longest frame in any JVM, first frames aside. */
  double worstMillis() {
    return max(sample -> sample.warm().worstMillis());
  }

  /** The steady frame rate of the slowest JVM, as a share of the median. */
  double slowestShare() {
    return steadyMillis() / max(sample -> sample.warm().steadyMillis());
  }

  boolean samePixels() {
    return samples.stream().allMatch(Sample::samePixels);
  }

  private double median(ToDoubleFunction<Sample> figure) {
    double[] sorted = samples.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private double max(ToDoubleFunction<Sample> figure) {
    return samples.stream().mapToDouble(figure).max().orElseThrow();
  }
}
