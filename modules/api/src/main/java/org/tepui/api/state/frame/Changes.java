package org.tepui.api.state.frame;

import java.util.Arrays;

/** Tells the owners of derived values that some state has changed. */
public class Changes {
  private Watch[] watches = {};

  /** Marks every watch on this. */
  public final void touch() {
    for (Watch watch : watches) {
      watch.mark();
    }
  }

  final void add(Watch watch) {
    watches = Arrays.copyOf(watches, watches.length + 1);
    watches[watches.length - 1] = watch;
  }
}
