package org.tepui.api.state.frame;

/** State that an attribute stack saves. */
@FunctionalInterface
public interface Saveable {
  /** Takes a copy, and returns what puts it back. */
  Runnable save();
}
