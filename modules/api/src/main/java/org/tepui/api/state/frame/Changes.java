package org.tepui.api.state.frame;

import java.util.Arrays;

/** Tells the owners of derived values that some state has changed. */
public class Changes {
  private Watch[] watches = {};
  private Runnable[] listeners = {};

  /** Marks every watch on this, and tells every listener. */
  public final void touch() {
    for (Watch watch : watches) {
      watch.mark();
    }
    for (Runnable listener : listeners) {
      listener.run();
    }
  }

  final void add(Watch watch) {
    watches = Arrays.copyOf(watches, watches.length + 1);
    watches[watches.length - 1] = watch;
  }

  /** Adds what must happen at once on each change. A {@link Watch} is cheaper where it will do. */
  public final void listen(Runnable listener) {
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }
}
