package org.tepui.shader.glsl;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.tepui.shader.glsl.language.Ceiling;

/** Runs work on a thread of its own, so that the depth it can reach is not the caller's affair. */
final class DeepStack {
  /**
   * Room for {@link Ceiling#DEPTH} levels of up to ten interpreted frames. Only the pages that are
   * touched take memory.
   */
  private static final long BYTES = 128L << 20;

  private DeepStack() {}

  static <T> T call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "tepui-glsl", BYTES);
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof OutOfMemoryError exhausted) {
            throw exhausted;
          }
          throw new IllegalStateException("the GLSL compiler failed", e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
