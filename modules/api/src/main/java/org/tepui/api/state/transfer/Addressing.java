package org.tepui.api.state.transfer;

import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.format.PixelType;

/**
 * Where the pixels of an image lie in memory.
 *
 * @param start the byte at which the first row starts, before any skipped pixels
 * @param skip the pixels before the first one of each row
 */
record Addressing(
    PixelLayout layout,
    long start,
    long skip,
    long rowStride,
    long imageStride,
    boolean swapBytes,
    boolean lsbFirst) {

  /** No memory is this large, and a sum of a few such sizes does not overflow. */
  private static final long BEYOND = 1L << 56;

  /** Rows that follow each other without gaps. */
  static Addressing tight(PixelLayout layout, int width, int height) {
    long row = rowBytes(layout, width);
    return new Addressing(layout, 0, 0, row, times(row, height), false, false);
  }

  /** The bytes that a run of pixels touches. */
  static long rowBytes(PixelLayout layout, long pixels) {
    return layout.type() == PixelType.BITMAP ? (pixels + 7) / 8 : pixels * layout.bytes();
  }

  /** A product of sizes that saturates. */
  static long times(long a, long b) {
    return b != 0 && a > BEYOND / b ? BEYOND : a * b;
  }

  boolean isBitmap() {
    return layout.type() == PixelType.BITMAP;
  }

  /** The byte that holds the first pixel of a row. */
  long row(int y, int z) {
    return start
        + y * rowStride
        + z * imageStride
        + (isBitmap() ? skip / 8 : skip * layout.bytes());
  }

  /** The bytes up to the end of an image's last pixel. */
  long extent(int width, int height, int depth) {
    if (width == 0 || height == 0 || depth == 0) {
      return 0;
    }
    long lastRow = start + times(rowStride, height - 1) + times(imageStride, depth - 1);
    return lastRow + rowBytes(layout, skip + width);
  }

  /** The same memory, from another first pixel. */
  Addressing from(int x, int y) {
    return new Addressing(
        layout, start + y * rowStride, skip + x, rowStride, imageStride, swapBytes, lsbFirst);
  }
}
