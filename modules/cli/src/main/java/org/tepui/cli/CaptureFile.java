package org.tepui.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.capture.format.Call;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.ReplayedContext;
import org.tepui.capture.replay.Replayer;
import picocli.CommandLine.Parameters;

/** The capture that a command works on. */
final class CaptureFile {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Parameters(paramLabel = "FILE", description = "A capture, as -Dtepui.capture=FILE records.")
  Path path;

  /** Checks the file, and tells the user if it is cut short. */
  Capture open() throws IOException {
    Capture capture;
    try (var progress = new Progress("reading")) {
      capture = Capture.open(path, progress::share);
    }
    if (capture.isCut()) {
      System.err.printf(
          "tepui: %s is cut short after call %s; using what it has up to there%n",
          path, capture.calls());
    }
    return capture;
  }

  /** Replays up to a call, and shows the progress. */
  static void runTo(Replayer replayer, long number) throws IOException {
    try (var progress = new Progress("replaying")) {
      replayer.runTo(
          number,
          new Replayer.Listener() {
            @Override
            public void after(Call call, ReplayedContext context) {
              progress.step(call.number(), number);
            }
          });
    }
  }

  /** Such as {@code 1200 calls and 1 frame}. */
  static String contents(Capture capture) {
    return count(capture.calls(), "call") + " and " + count(capture.frames(), "frame");
  }

  private static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
