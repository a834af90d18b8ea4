package org.tepui.shader.ir;

/** Counts some of a {@link Builder}'s work, and may stop it by throwing. */
public interface Meter {
  void tick();
}
