package org.tepui.capture.replay;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureException;
import org.tepui.capture.format.CaptureReader;
import org.tepui.capture.format.Event;

/** A capture file that has been read through and found sound, and what it holds. */
public final class Capture {
  /** The frames that one rule finds. */
  private static final class Tally {
    final Frames.Rule rule;
    final Frames frames;
    boolean anyFinished;
    long count;
    @Nullable FrameEnd last;

    Tally(Frames.Rule rule) {
      this.rule = rule;
      frames = new Frames(rule, this::add);
    }

    private void add(FrameEnd frame) {
      count++;
      anyFinished |= frame.finished();
      last = last != null && last.lastCall() > frame.lastCall() ? last : frame;
    }

    boolean applies() {
      return switch (rule) {
        case SHOWN -> anyFinished;
        case READ -> count > 0;
        case OFFSCREEN -> true;
      };
    }
  }

  private final Path file;
  private final long calls;
  private final boolean cut;
  private final Tally tally;
  private final ContextConfigs configs;

  private Capture(Path file, long calls, boolean cut, Tally tally, ContextConfigs configs) {
    this.file = file;
    this.calls = calls;
    this.cut = cut;
    this.tally = tally;
    this.configs = configs;
  }

  /** Throws {@link CaptureException} for a file that is damaged, newer, or no capture. */
  public static Capture open(Path file) throws IOException {
    return open(file, share -> {});
  }

  /** The same, telling now and then what share of the file has been read. */
  public static Capture open(Path file, DoubleConsumer progress) throws IOException {
    List<Tally> tallies = Stream.of(Frames.Rule.values()).map(Tally::new).toList();
    double size = (double) Files.size(file);
    var configs = new ContextConfigs();
    long calls = 0;
    long told = 0;
    try (CaptureReader reader = reader(file)) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        calls += event instanceof Call ? 1 : 0;
        configs.follow(event);
        // Once a frame has been shown, the other rules are out of the running.
        for (int i = tallies.get(0).applies() ? 0 : tallies.size() - 1; i >= 0; i--) {
          tallies.get(i).frames.follow(event);
        }
        if (reader.position() > told) {
          told = reader.position();
          progress.accept(told / size);
        }
      }
      tallies.forEach(each -> each.frames.finish());
      Tally tally = tallies.stream().filter(Tally::applies).findFirst().orElseThrow();
      return new Capture(file, calls, reader.isCut(), tally, configs);
    }
  }

  public Path file() {
    return file;
  }

  public long calls() {
    return calls;
  }

  public long frames() {
    return tally.count;
  }

  /** Whether its program died, or is still running. */
  public boolean isCut() {
    return cut;
  }

  /** The frame that was drawn last. */
  public FrameEnd lastFrame() throws CaptureException {
    if (tally.last == null) {
      throw new CaptureException(file + " has no frame, as nothing in it is drawn");
    }
    return tally.last;
  }

  /** A frame, counted from 1. */
  public FrameEnd frame(long number) throws IOException {
    lastFrame();
    List<FrameEnd> wanted = new ArrayList<>();
    var frames =
        new Frames(
            tally.rule,
            frame -> {
              if (frame.number() == number) {
                wanted.add(frame);
              }
            });
    try (CaptureReader reader = reader()) {
      for (Event event = reader.next(); event != null && wanted.isEmpty(); event = reader.next()) {
        frames.follow(event);
      }
    }
    frames.finish();
    if (wanted.isEmpty()) {
      throw new CaptureException(
          file + " has no frame " + number + "; its frames are 1 to " + frames());
    }
    return wanted.get(0);
  }

  /** Reads it again from the start. */
  public CaptureReader reader() throws IOException {
    return reader(file);
  }

  /** The buffers to make a context for. */
  Config configOf(Event.NewContext made) {
    return configs.of(made);
  }

  Frames.Rule rule() {
    return tally.rule;
  }

  private static CaptureReader reader(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new CaptureException(file + " is not a regular file");
    }
    return new CaptureReader(new BufferedInputStream(Files.newInputStream(file)), file.toString());
  }
}
