package org.tepui.cli;

import static org.tepui.GL.GL_OUT_OF_MEMORY;

import java.io.IOException;
import org.tepui.capture.format.Call;
import org.tepui.capture.replay.ReplayedContext;
import org.tepui.capture.replay.Replayer;

/** Tells the user how far a replay has come, and if the heap is too small for it. */
final class ReplayMonitor implements Replayer.Listener, AutoCloseable {
  private final Progress progress;
  private final long lastCall;
  private boolean warned;

  /** Takes what is being done, such as "replaying", and the call at which that ends. */
  ReplayMonitor(String work, long lastCall) {
    progress = new Progress(work);
    this.lastCall = lastCall;
  }

  /** Replays up to a call under a monitor. */
  static void runTo(Replayer replayer, long lastCall) throws IOException {
    try (var monitor = new ReplayMonitor("replaying", lastCall)) {
      replayer.runTo(lastCall, monitor);
    }
  }

  @Override
  public void after(Call call, ReplayedContext context) {
    if (context.drew()) {
      progress.share((double) call.number() / lastCall);
    } else {
      progress.step(call.number(), lastCall);
    }
    if (!warned && !context.mode().inPrimitive() && context.takeError() == GL_OUT_OF_MEMORY) {
      warned = true;
      System.err.printf(
          "tepui: call %s gives GL_OUT_OF_MEMORY; if the program's did not, give the JVM more, as"
              + " with java -Xmx4g%n",
          call.number());
    }
  }

  @Override
  public void close() {
    progress.close();
  }
}
