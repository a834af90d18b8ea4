package org.tepui.swrast.raster;

/** Where a pixel is sampled, in subpixels from its bottom left corner. */
final class Samples {
  private static final int CENTRE = 128;

  /** The usual rotated grid, as x, y pairs. */
  private static final int[] POSITIONS = {96, 32, 224, 96, 32, 160, 160, 224};

  private Samples() {}

  static int position(boolean multisampled, int sample, int axis) {
    return multisampled ? POSITIONS[2 * sample + axis] : CENTRE;
  }
}
