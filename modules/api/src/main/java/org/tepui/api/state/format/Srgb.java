package org.tepui.api.state.format;

import java.util.Arrays;
import org.tepui.api.pipe.Format;

/** The sRGB transfer function for bytes, by table. */
public final class Srgb {
  private static final float[] LINEAR = new float[256];

  /** The linear values at which the nearest byte steps up. */
  private static final float[] STEPS = new float[255];

  static {
    for (int i = 0; i < LINEAR.length; i++) {
      LINEAR[i] = Format.decodeSrgb(i / 255.0);
    }
    for (int i = 0; i < STEPS.length; i++) {
      STEPS[i] = Format.decodeSrgb((i + 0.5) / 255);
    }
  }

  private Srgb() {}

  public static float decode(int encoded) {
    return LINEAR[encoded];
  }

  /** The nearest byte. */
  public static int encode(float linear) {
    int found = Arrays.binarySearch(STEPS, linear);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
