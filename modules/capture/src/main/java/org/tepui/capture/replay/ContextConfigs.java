package org.tepui.capture.replay;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.tepui.api.spi.Config;
import org.tepui.capture.format.Event;

/**
 * Finds the contexts whose first drawable has other buffers than they were made for. That is all
 * one to swrast, and so to the native driver, but the system's GL needs the two to match.
 */
final class ContextConfigs {
  private static final int MOST_CORRECTIONS = 1 << 16;

  private final Map<Integer, Config> drawables = new HashMap<>();
  private final Map<Integer, Config> awaitingDrawable = new HashMap<>();
  private final Map<Integer, Config> corrections = new HashMap<>();

  void follow(Event event) {
    if (event instanceof Event.NewDrawable e) {
      drawables.put(e.drawable(), e.config());
    } else if (event instanceof Event.CloseDrawable e) {
      drawables.remove(e.drawable());
    } else if (event instanceof Event.NewContext e) {
      awaitingDrawable.put(e.context(), e.config());
    } else if (event instanceof Event.CloseContext e) {
      awaitingDrawable.remove(e.context());
    } else if (event instanceof Event.MakeCurrent e && e.draw() != 0) {
      Config asked = awaitingDrawable.remove(e.context());
      Config used = Objects.requireNonNull(drawables.get(e.draw()));
      if (asked != null && !asked.equals(used) && corrections.size() < MOST_CORRECTIONS) {
        corrections.put(e.context(), used);
      }
    }
  }

  Config of(Event.NewContext made) {
    return corrections.getOrDefault(made.context(), made.config());
  }
}
