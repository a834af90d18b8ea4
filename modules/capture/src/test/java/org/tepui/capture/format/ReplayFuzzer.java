package org.tepui.capture.format;

import static org.tepui.capture.Captures.SWRAST;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.tepui.capture.diff.Allowance;
import org.tepui.capture.diff.Diff;
import org.tepui.capture.diff.Finding;
import org.tepui.capture.diff.Side;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.Listing;
import org.tepui.capture.replay.Replayer;

/** For Jazzer: what the reader accepts is listed, and replayed or refused, alike each time. */
public final class ReplayFuzzer {
  private static final int MOST_SIDE = 256;
  private static final int MOST_COUNT = 4096;
  private static final int MOST_STEPS = 64;
  private static final Side SIDE = new Side("swrast", SWRAST);

  private ReplayFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    List<Event> events =
        FuzzInputs.read(FuzzInputs.asFile(input)).stream()
            .filter(event -> !(event instanceof Call call && isLongWork(call)))
            .map(ReplayFuzzer::small)
            .toList();
    Path file = Files.write(Files.createTempFile("fuzz", ".tcap"), FuzzInputs.write(events));
    try {
      Capture capture = Capture.open(file);
      Listing.list(capture, 1, Long.MAX_VALUE, Writer.nullWriter());
      replay(capture, input.length % 8 == 0);
    } finally {
      Files.delete(file);
    }
  }

  private static void replay(Capture capture, boolean twice) throws IOException {
    try (var replayer = new Replayer(capture, SWRAST)) {
      if (twice) {
        Finding found = new Diff(capture, SIDE, SIDE, Allowance.NONE).run(1, call -> {}).finding();
        if (found != null) {
          throw new AssertionError(found.summary() + " between two replays: " + found.detail());
        }
      } else if (capture.frames() > 0) {
        replayer.picture(capture.lastFrame());
      }
      replayer.runTo(twice ? 0 : Long.MAX_VALUE);
    } catch (CaptureException refused) {
      if (refused.getMessage().isBlank()) {
        throw refused;
      }
    }
  }

  /** A capture is a program, and may rightly ask for a billion vertices. Those would only wait. */
  private static boolean isLongWork(Call call) {
    for (int i = 0; i < call.values().length; i++) {
      Parameter parameter = call.function().values().get(i);
      long value = greatest(call.values()[i]);
      boolean side = parameter.name().matches("width|height|depth") && parameter.type() == Type.INT;
      boolean count = call.function().draws() && parameter.glType().equals("GLsizei");
      if ((side && value > MOST_SIDE && value <= 1 << 14)
          || (count && value > MOST_COUNT)
          || (parameter.name().matches("[ij][12]") && Math.abs(value) > MOST_STEPS)) {
        return true;
      }
    }
    return false;
  }

  private static long greatest(Object value) {
    if (value instanceof Elements all) {
      return IntStream.range(0, all.count()).mapToLong(i -> all.get(i).longValue()).max().orElse(0);
    }
    return value instanceof Integer number ? number : 0;
  }

  private static Event small(Event event) {
    if (event instanceof Event.NewDrawable e) {
      return new Event.NewDrawable(e.drawable(), e.config(), small(e.width()), small(e.height()));
    }
    return event instanceof Event.Resize e
        ? new Event.Resize(e.drawable(), small(e.width()), small(e.height()))
        : event;
  }

  /** Sides that no backend takes stay, to be refused. */
  private static int small(int side) {
    return side > 1 << 14 ? side : Math.min(side, MOST_SIDE);
  }
}
