package org.tepui.api.state.format;

import org.tepui.api.pipe.Rect;

/** A box of words in the layout of an image: rows from the bottom, then layers. */
public record Texels(int width, int height, int depth, int[] words) {
  /** A box of zeros. */
  public static Texels blank(int width, int height, int depth) {
    return new Texels(width, height, depth, new int[width * height * depth]);
  }

  /** How many of the words it uses; the array may be longer. */
  public int size() {
    return width * height * depth;
  }

  /** Where a row starts in the words. */
  public int offset(int y, int z) {
    return (z * height + y) * width;
  }

  /** Where an area of an image starts in the words, if the first word is the pixel at x, y. */
  public int offsetOf(Rect area, int x, int y) {
    return offset(area.y() - y, 0) + area.x() - x;
  }
}
