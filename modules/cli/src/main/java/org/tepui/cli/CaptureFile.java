package org.tepui.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tepui.capture.replay.Capture;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The capture that a command works on, and the checks of the options that refer to it. */
final class CaptureFile {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Parameters(paramLabel = "FILE", description = "A capture, as -Dtepui.capture=FILE records.")
  Path path;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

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

  /** Refuses an option that names a frame or a call beyond the capture's count of them. */
  void requireWithin(String option, @Nullable Long number, long count, Capture capture) {
    if (number != null && (number < 1 || number > count)) {
      throw mistake(
          "%s is %s, but they count from 1, and %s has %s"
              .formatted(option, number, path, contents(capture)));
    }
  }

  /** Refuses an output that cannot be written, before the work that would lead up to it. */
  void requireOutput(String option, @Nullable Path out) throws IOException {
    if (out != null && Files.isDirectory(out)) {
      throw mistake(option + " is the folder " + out + "; expected a file");
    } else if (out != null && Files.exists(out) && Files.isSameFile(out, path)) {
      throw mistake(option + " would overwrite the capture");
    }
  }

  ParameterException mistake(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  /** Such as {@code 1200 calls and 1 frame}. */
  static String contents(Capture capture) {
    return count(capture.calls(), "call") + " and " + count(capture.frames(), "frame");
  }

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
