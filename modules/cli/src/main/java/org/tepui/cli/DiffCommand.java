package org.tepui.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.Settings;
import org.tepui.capture.diff.Allowance;
import org.tepui.capture.diff.Diff;
import org.tepui.capture.diff.DiffReport;
import org.tepui.capture.diff.Finding;
import org.tepui.capture.diff.Side;
import org.tepui.capture.replay.Capture;
import org.tepui.picture.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tepui diff}. Its exit codes are those of the Unix command. */
@Command(
    name = "diff",
    header = "Find the call at which Tepui and the system's GL part.",
    description = {
      "Replays a capture on the backends swrast and jogl, and reports the first call after which"
          + " colour, depth, stencil or the error flag differ. With no display, run it under"
          + " xvfb-run."
    },
    exitCodeOnExecutionException = DiffCommand.TROUBLE,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:They agree.", "1:They differ.", "2:They could not be compared."},
    sortOptions = false)
final class DiffCommand implements Callable<Integer> {
  static final int TROUBLE = 2;
  private static final int DIFFERENT = 1;

  /** Depths are 32-bit fractions. */
  private static final double DEPTH_RANGE = 0x1p32;

  @Mixin CaptureFile file = new CaptureFile();

  @Option(
      names = "--tolerance",
      paramLabel = "STEPS",
      description = "How far apart a colour's channels may be, of 255. Default: ${DEFAULT-VALUE}.")
  int tolerance = Tolerance.ROUNDING.color();

  @Option(
      names = "--depth-tolerance",
      paramLabel = "PART",
      description = "How far apart depths may be, from 0 to 1. Default: 0.00024, which is 1/4096.")
  double depthTolerance = Tolerance.ROUNDING.depth() / DEPTH_RANGE;

  @Option(
      names = "--budget",
      paramLabel = "PIXELS",
      description =
          "How many pixels of a buffer may be further apart: a number, or a share such as 0.5%%."
              + " Default: 0.02%%.")
  String budget = "0.02%";

  @Option(
      names = "--every-draw",
      description = "Compare pixels after every draw, however long the capture is.")
  boolean everyDraw;

  @Option(
      names = "--html",
      paramLabel = "OUT",
      description = "Where the report goes. Default: FILE-diff.html, in the folder tepui.out.")
  @Nullable Path html;

  @Override
  public Integer call() throws IOException {
    Allowance allowance = allowance();
    file.requireOutput("--html", html);
    Capture capture = file.open();
    var diff = new Diff(capture, side("swrast"), side("jogl"), allowance);
    Diff.Outcome outcome;
    try (var progress = new Progress("comparing")) {
      long effort = everyDraw ? Long.MAX_VALUE : Diff.USUAL_EFFORT;
      outcome = diff.run(effort, call -> progress.step(call, capture.calls()));
    }
    Finding finding = outcome.finding();
    if (finding == null) {
      System.out.println("swrast and jogl agree on " + CaptureFile.contents(capture));
      if (outcome.mostApart() > 0) {
        System.out.printf(
            "The budget let up to %s of a buffer be apart; --budget=0 finds the first%n",
            CaptureFile.count(outcome.mostApart(), "pixel"));
      }
    } else {
      System.out.printf("%s: %s%n%s%n", finding.summary(), finding.call(), finding.detail());
    }
    long thorough = outcome.lastThorough();
    if (thorough > 0 && (finding == null || finding.call().number() > thorough)) {
      System.out.printf(
          "From call %s on, a difference that was drawn over at once may have been missed;"
              + " --every-draw looks for those%n",
          thorough);
    }
    if (finding == null) {
      return ExitCode.OK;
    }
    Path report = html != null ? html : usualReport();
    DiffReport.write(diff, finding, report);
    System.out.println("See " + report);
    return DIFFERENT;
  }

  private Allowance allowance() {
    String amount = budget.replaceAll("[\\h\\v]", "");
    if (tolerance < 0 || tolerance > 255) {
      throw file.mistake("--tolerance is " + tolerance + "; expected 0 to 255");
    } else if (!(depthTolerance >= 0 && depthTolerance <= 1)) {
      throw file.mistake("--depth-tolerance is " + depthTolerance + "; expected 0 to 1");
    } else if (!amount.matches("\\d{1,12}|(\\d+\\.?\\d*|\\.\\d+)%")) {
      throw file.mistake("--budget is '" + budget + "'; expected a number of pixels, or as 0.5%");
    }
    var values = new Tolerance(tolerance, Math.round(depthTolerance * DEPTH_RANGE));
    return amount.endsWith("%")
        ? new Allowance(values, 0, Double.parseDouble(amount.replace("%", "")) / 100)
        : new Allowance(values, Long.parseLong(amount), 0);
  }

  private Path usualReport() {
    String name = String.valueOf(file.path.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    return Path.of(Settings.load().out(), name + "-diff.html");
  }

  private static Side side(String backend) {
    return new Side(backend, Backend.named(backend));
  }
}
