package org.tepui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.Settings;
import org.tepui.capture.format.CaptureException;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.FrameEnd;
import org.tepui.capture.replay.Listing;
import org.tepui.capture.replay.Replayer;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tepui replay}. */
@Command(
    name = "replay",
    header = "Replay a capture, save a frame of it, or list its calls.",
    description = {
      "Makes the calls again on the backend that -Dtepui.backend names.",
      "With -Dtepui.debug=log, it explains each GL error among them."
    },
    sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
  @Mixin CaptureFile file = new CaptureFile();

  @Option(names = "--png", paramLabel = "OUT", description = "Save the last frame as a PNG file.")
  @Nullable Path png;

  @Option(names = "--list", description = "Print the calls as text.")
  boolean list;

  @Option(names = "--frame", paramLabel = "N", description = "Take frame N, counted from 1.")
  @Nullable Long frameNumber;

  @Option(
      names = "--call",
      paramLabel = "N",
      description = "Stop after call N, and take the framebuffer that is being drawn into there.")
  @Nullable Long callNumber;

  @Override
  public Integer call() throws IOException {
    if (frameNumber != null && callNumber != null) {
      throw file.mistake("give --frame or --call, not both");
    }
    file.requireOutput("--png", png);
    Capture capture = file.open();
    file.requireWithin("--frame", frameNumber, capture.frames(), capture);
    file.requireWithin("--call", callNumber, capture.calls(), capture);
    FrameEnd frame = frameNumber == null ? null : capture.frame(frameNumber);
    long last =
        frame != null ? frame.lastCall() : callNumber != null ? callNumber : capture.calls();
    if (list) {
      print(capture, frame == null ? 1 : frame.firstCall(), last);
    }
    if (png != null) {
      save(capture, frame != null || callNumber != null ? frame : capture.lastFrame(), last, png);
    } else if (!list) {
      try (Replayer replayer = replayer(capture)) {
        ReplayMonitor.runTo(replayer, last);
      }
      System.out.printf(
          "Replayed %s to call %s; it has %s%n", file.path, last, CaptureFile.contents(capture));
    }
    return ExitCode.OK;
  }

  /** Saves a frame, or else the picture after a call. */
  private void save(Capture capture, @Nullable FrameEnd frame, long call, Path out)
      throws IOException {
    long last = frame == null ? call : frame.lastCall();
    Frame picture;
    try (Replayer replayer = replayer(capture)) {
      ReplayMonitor.runTo(replayer, last);
      picture = replayer.pictureAfter(last);
    }
    Png.write(picture.opaque(), out);
    String what =
        frame == null
            ? "the picture after call " + call
            : "frame " + frame.number() + " of " + capture.frames();
    String unfinished = frame != null && !frame.finished() && capture.isCut() ? ", unfinished" : "";
    (list ? System.err : System.out)
        .printf("%s: %s, %s%s%n", out, what, picture.size(), unfinished);
  }

  private static Replayer replayer(Capture capture) throws IOException {
    return new Replayer(capture, Backend.named(Settings.load().backend()));
  }

  private static void print(Capture capture, long first, long last) throws IOException {
    // Unlike System.out, this says when the reader of a pipe, such as head, has had enough.
    Writer out =
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
    try {
      Listing.list(capture, first, last, out);
      out.flush();
    } catch (IOException e) {
      if (e instanceof CaptureException || !String.valueOf(e.getMessage()).contains("pipe")) {
        throw e;
      }
    }
  }
}
