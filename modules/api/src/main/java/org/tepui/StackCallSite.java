package org.tepui;

import java.util.List;
import org.tepui.api.spi.CallSite;

/** The call of a {@link GL} method that is on this thread's stack. */
final class StackCallSite implements CallSite {
  /** Cheap until its frames are asked for, and most calls never touch the pixel. */
  private final Throwable stack = new Throwable();

  @Override
  public String function() {
    return fromCall().get(0).getMethodName();
  }

  @Override
  public List<StackTraceElement> stackTrace() {
    List<StackTraceElement> frames = fromCall();
    return frames.subList(1, frames.size());
  }

  @Override
  public String toString() {
    List<StackTraceElement> callers = stackTrace();
    return callers.isEmpty() ? function() : function() + " at " + callers.get(0);
  }

  /** The frames from the method of GL that the program called, outwards. */
  private List<StackTraceElement> fromCall() {
    List<StackTraceElement> frames = List.of(stack.getStackTrace());
    for (int i = 0; i + 1 < frames.size(); i++) {
      if (isGl(frames.get(i)) && !isGl(frames.get(i + 1))) {
        return frames.subList(i, frames.size());
      }
    }
    // The JVM may be told to keep no stack traces.
    return List.of(new StackTraceElement(GL.class.getName(), "unknown", null, -1));
  }

  private static boolean isGl(StackTraceElement frame) {
    return frame.getClassName().equals(GL.class.getName());
  }
}
