package org.tepui.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Backend;
import org.tepui.api.state.history.HistoryText;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.FrameEnd;
import org.tepui.capture.replay.Replayer;
import org.tepui.picture.Pixel;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code tepui inspect}. */
@Command(
    name = "inspect",
    header = "Tell what happened to one pixel in a frame of a capture.",
    description = {
      "Lists each clear, copy and primitive that touched the pixel, with its face, the test that"
          + " stopped it, and the values. It always replays on swrast."
    },
    sortOptions = false)
final class InspectCommand implements Callable<Integer> {
  @Mixin CaptureFile file = new CaptureFile();

  @Option(
      names = "--pixel",
      paramLabel = "X,Y",
      required = true,
      converter = PixelConverter.class,
      description =
          "From 0,0 at the BOTTOM left, as glReadPixels and the HTML reports count. An image"
              + " viewer's row R is Y = height - 1 - R.")
  Pixel pixel = new Pixel(0, 0);

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "Take frame N, counted from 1. Default: the last.")
  @Nullable Long frameNumber;

  @Option(
      names = "--framebuffer",
      paramLabel = "NAME",
      description = "Show only this framebuffer object, or with 0 the default one. Default: all.")
  @Nullable Integer framebuffer;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Of multisampled pixels, show only sample N, from 0 to 3. Default: all.")
  @Nullable Integer sample;

  @Override
  public Integer call() throws IOException {
    if (sample != null && (sample < 0 || sample >= Device.SAMPLES)) {
      throw file.mistake("--sample is " + sample + "; expected 0 to " + (Device.SAMPLES - 1));
    }
    Capture capture = file.open();
    file.requireWithin("--frame", frameNumber, capture.frames(), capture);
    FrameEnd frame = frameNumber == null ? capture.lastFrame() : capture.frame(frameNumber);
    List<PixelEvent> events;
    try (var replayer = new Replayer(capture, Backend.named("swrast"))) {
      events = new Inspection(frame, pixel.x(), pixel.y()).run(replayer);
    }
    // A framebuffer object may be larger than the frame, so only a replay can rule the pixel out.
    boolean outside = pixel.x() >= frame.width() || pixel.y() >= frame.height();
    if (events.isEmpty() && outside && frame.width() > 0) {
      throw file.mistake(
          "--pixel is %s, but frame %s is %sx%s, and pixels count from 0,0"
              .formatted(pixel, frame.number(), frame.width(), frame.height()));
    }
    print(capture, frame, events.stream().filter(this::isWanted).toList());
    return ExitCode.OK;
  }

  private boolean isWanted(PixelEvent event) {
    return (framebuffer == null || event.framebuffer() == framebuffer)
        && (sample == null || event.samples() == 1 || event.sample() == sample);
  }

  private void print(Capture capture, FrameEnd frame, List<PixelEvent> events) {
    System.out.printf(
        "Pixel %s (from the bottom left) in frame %s of %s, calls %s to %s%s%n%n",
        pixel,
        frame.number(),
        capture.frames(),
        frame.firstCall(),
        frame.lastCall(),
        frame.framebuffer() == 0 ? "" : "; the frame is framebuffer " + frame.framebuffer());
    String text = events.isEmpty() ? "Nothing touched it.\n" : HistoryText.of(events);
    System.out.print(text.replace("\n", System.lineSeparator()));
  }

  /** Also takes the spaces and brackets that come along when a place is copied from elsewhere. */
  static final class PixelConverter implements ITypeConverter<Pixel> {
    private static final Pattern PLACE =
        Pattern.compile("\\h*\\(?\\h*(\\d{1,9})\\h*,\\h*(\\d{1,9})\\h*\\)?[\\h\\v]*");

    @Override
    public Pixel convert(String text) {
      Matcher place = PLACE.matcher(text);
      if (place.matches()) {
        var pixel = new Pixel(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
        if (Math.max(pixel.x(), pixel.y()) < Device.MAX_SIZE) {
          return pixel;
        }
      }
      throw new TypeConversionException(
          "'%s' is not X,Y with each from 0 to %s, such as 120,45"
              .formatted(text, Device.MAX_SIZE - 1));
    }
  }
}
