package org.tepui.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent;
import org.tepui.PixelHistory;
import org.tepui.api.spi.CallSite;
import org.tepui.capture.format.Call;
import org.tepui.capture.replay.FrameEnd;
import org.tepui.capture.replay.ReplayedContext;
import org.tepui.capture.replay.Replayer;

/** Replays one frame with a pixel watched in the context that draws it. */
final class Inspection implements Replayer.Listener {
  private record Recorded(Call call) implements CallSite {
    @Override
    public String function() {
      return call.name();
    }

    @Override
    public List<StackTraceElement> stackTrace() {
      return List.of();
    }

    @Override
    public String toString() {
      return "call " + call.number() + ": " + call;
    }
  }

  private final FrameEnd frame;
  private final int x;
  private final int y;
  private final ReplayMonitor monitor;
  private @Nullable Call current;
  private @Nullable PixelHistory history;

  Inspection(FrameEnd frame, int x, int y) {
    this.frame = frame;
    this.x = x;
    this.y = y;
    monitor = new ReplayMonitor("inspecting", frame.lastCall());
  }

  /** Takes a replayer that has not reached the frame. */
  List<PixelEvent> run(Replayer replayer) throws IOException {
    try (monitor) {
      replayer.runTo(frame.firstCall() - 1, monitor);
      replayer.runTo(frame.lastCall(), this);
    }
    return history == null ? List.of() : history.events();
  }

  @Override
  public void before(Call call, ReplayedContext context) {
    current = call;
    if (history == null && context.id() == frame.context() && !context.mode().inPrimitive()) {
      history =
          context.backend().watchPixel(x, y, () -> new Recorded(Objects.requireNonNull(current)));
    }
  }

  @Override
  public void after(Call call, ReplayedContext context) {
    monitor.after(call, context);
  }
}
