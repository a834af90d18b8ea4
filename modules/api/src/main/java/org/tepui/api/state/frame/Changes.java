package org.tepui.api.state.frame;

import java.util.Arrays;

/** Tells the owners of derived values that some state has changed. */
public class Changes {
  private Runnable[] listeners = {};

  /** Tells every listener, and marks every watch on this. */
  public final void touch() {
    for (Runnable listener : listeners) {
      listener.run();
    }
  }

  /** Adds what must happen at once on each change. A {@link Watch} is cheaper where it will do. */
  public final void listen(Runnable listener) {
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }
}
