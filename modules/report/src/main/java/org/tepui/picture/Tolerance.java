package org.tepui.picture;

/**
 * How far apart two values may be and still count as the same. Stencil values must be equal.
 *
 * @param color in steps of 255, for each channel and for alpha
 * @param depth in 32-bit fractions of the depth range
 */
public record Tolerance(int color, long depth) {
  public static final Tolerance EXACT = new Tolerance(0, 0);

  /**
   * What two correct implementations stay within as they interpolate, filter and blend: 4 of 255,
   * and one 4096th of the depth range.
   */
  public static final Tolerance ROUNDING = new Tolerance(4, 1L << 20);

  public static Tolerance ofColor(int steps) {
    return new Tolerance(steps, 0);
  }

  long of(Plane plane) {
    return switch (plane) {
      case COLOR -> color;
      case DEPTH -> depth;
      case STENCIL -> 0;
    };
  }
}
