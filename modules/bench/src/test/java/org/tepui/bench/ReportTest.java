package org.tepui.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tepui.bench.scene.Timing;
import org.tepui.bench.scene.Workload;

class ReportTest {
  private final StringWriter text = new StringWriter();
  private final Report report =
      new Report(
          new Plan(List.of(), Optional.of(Driver.LLVMPIPE), 2, 3, 2, 3, List.of(), "", Path.of("")),
          new PrintWriter(text));

  @Test
  void ratiosAreThePeersTimeOverOursAndTheirMeanIsGeometric() {
    report.add(new Result(Workload.SHADOWS, series(5), Optional.of(series(40)), 0));
    report.add(new Result(Workload.PATHS, series(20), Optional.of(series(10)), 0));

    assertThat(report.finish()).isTrue();
    assertThat(text.toString())
        .containsPattern("shadows +5.00 +40.00 +8.00 ")
        .containsPattern("paths +20.00 +10.00 +0.50 ")
        .containsPattern("geometric mean +10.00 +20.00 +2.00");
  }

  @Test
  void repeatsGiveTheMedianAndTheSlowestJvm() {
    assertThat(series(40, 10, 9).steadyMillis()).isEqualTo(10);
    assertThat(series(40, 10, 9).slowestShare()).isEqualTo(0.25);
    assertThat(series(40, 10, 9, 20).steadyMillis()).isEqualTo(15);
  }

  @Test
  void picturesBeyondTheBudgetFailTheRun() {
    report.add(new Result(Workload.CHART, series(1), Optional.of(series(1)), 0.005));
    report.add(new Result(Workload.SHADOWS, series(1), Optional.of(series(1)), 0.006));

    assertThat(report.finish()).isFalse();
    assertThat(text.toString()).contains("WRONG shadows").doesNotContain("WRONG chart");
  }

  @Test
  void pixelsThatChangeWithWarmUpFailTheRun() {
    var unstable = new Series(List.of(new Sample(timing(1), 1, timing(1), false)));
    report.add(new Result(Workload.BLUR, unstable, Optional.of(series(1)), 0));

    assertThat(report.finish()).isFalse();
    assertThat(text.toString()).contains("WRONG blur: Tepui drew different pixels");
  }

  private static Series series(double... steadyMillis) {
    return new Series(
        Arrays.stream(steadyMillis)
            .mapToObj(millis -> new Sample(timing(millis), 500, timing(millis), true))
            .toList());
  }

  private static Timing timing(double millis) {
    return new Timing("a renderer", 100, millis, millis, millis, 0);
  }
}
