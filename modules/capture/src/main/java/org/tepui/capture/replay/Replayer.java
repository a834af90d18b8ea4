package org.tepui.capture.replay;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Backend;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureException;
import org.tepui.capture.format.CaptureReader;
import org.tepui.capture.format.Event;
import org.tepui.picture.Frame;

/** Replays a capture on a backend, as far as it is asked to at a time. */
public final class Replayer implements AutoCloseable {
  /** Hears of each call. */
  public interface Listener {
    default void before(Call call, ReplayedContext context) {}

    default void after(Call call, ReplayedContext context) {}
  }

  private static final Listener NOBODY = new Listener() {};

  private final Capture capture;
  private final CaptureReader reader;
  private final Player player;
  private @Nullable ReplayedContext latest;
  private long calls;

  public Replayer(Capture capture, Backend backend) throws IOException {
    this.capture = capture;
    player = new Player(capture, backend);
    reader = capture.reader();
  }

  /** Goes on until it has made the call with this number, or the capture ends. */
  public void runTo(long number) throws IOException {
    runTo(number, NOBODY);
  }

  public void runTo(long number, Listener listener) throws IOException {
    while (calls < number) {
      Event event = reader.next();
      if (event == null) {
        return;
      } else if (event instanceof Call call) {
        ReplayedContext context = player.context(call.context());
        listener.before(call, context);
        player.play(call);
        calls = call.number();
        latest = context;
        listener.after(call, context);
      } else {
        player.play(event);
      }
    }
  }

  /** Goes on to the end of a frame that it has not passed, and reads it. */
  public Frame picture(FrameEnd frame) throws IOException {
    return pictureAfter(frame.lastCall());
  }

  /**
   * Goes on to a call that it has not passed, and reads what that call's context draws into. A
   * primitive or a display list that is open there is ended first.
   */
  public Frame pictureAfter(long number) throws IOException {
    if (calls > number) {
      throw new IllegalStateException("the replay is past call " + number);
    }
    runTo(number);
    if (latest == null || calls < number) {
      throw new CaptureException(
          capture.file() + " has no call " + number + "; it has " + capture.calls());
    }
    latest.interrupt();
    DrawTarget target = latest.target();
    if (target == null) {
      throw new CaptureException("at call " + number + " there is no complete framebuffer to read");
    }
    return latest.read(target, target.colorBuffers().get(0));
  }

  @Override
  public void close() throws IOException {
    try (reader) {
      player.close();
    }
  }
}
