package org.tepui.api.state.list;

/** One step of a display list. It holds nothing of the context that compiled it. */
@FunctionalInterface
public interface Command {
  void run(Player player);
}
