package org.tepui.api.state.frame;

import org.tepui.api.pipe.Format;

/** Colours that are given as four floats. */
public final class Colors {
  private Colors() {}

  /** Clamps each channel in place. */
  public static float[] saturate(float... color) {
    for (int i = 0; i < color.length; i++) {
      color[i] = Checks.saturate(color[i]);
    }
    return color;
  }

  /** The word of {@link Format#RGBA8} for a clamped colour. */
  public static int pack(float[] color) {
    int word = 0;
    for (int i = 0; i < color.length; i++) {
      word |= (int) Math.rint(color[i] * 255) << (8 * i);
    }
    return word;
  }
}
