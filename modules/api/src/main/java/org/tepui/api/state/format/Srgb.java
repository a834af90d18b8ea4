package org.tepui.api.state.format;

import java.util.Arrays;

/** The sRGB transfer function (section 3.8.15) for bytes, by table. */
public final class Srgb {
  private static final float[] LINEAR = new float[256];

  /** The linear values at which the nearest byte steps up. */
  private static final float[] STEPS = new float[255];

  static {
    for (int i = 0; i < LINEAR.length; i++) {
      LINEAR[i] = curve(i / 255.0);
    }
    for (int i = 0; i < STEPS.length; i++) {
      STEPS[i] = curve((i + 0.5) / 255);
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

  private static float curve(double x) {
    return (float) (x <= 0.04045 ? x / 12.92 : StrictMath.pow((x + 0.055) / 1.055, 2.4));
  }
}
