package org.tepui.swrast.kernel;

import org.tepui.api.pipe.Device;

/**
 * A list of pieces, each the part of one primitive in one 4x4 block of a tile. A piece is a word:
 * its pixels in the low half, row by row; then its block, in the tile's storage order; then the
 * number of its primitive. The list has a plane of such words for each sample.
 */
public final class Pieces {
  public static final int PIXELS = 0xFFFF;
  public static final int BLOCK_SHIFT = 16;
  public static final int PRIMITIVE_SHIFT = 24;

  /** The words of a plane. Kernels look one piece past the last. */
  public static final int PLANE = 512;

  /** A plane of the lanes to shade: those covered, and for derivatives the rest of their quads. */
  public static final int SHADED = Device.SAMPLES * PLANE;

  /** For each piece, the first of the 16 lanes in which it is shaded. Pieces may share them. */
  public static final int SLOTS = SHADED + PLANE;

  public final int[] words = new int[SLOTS + PLANE];
  public int count;

  /** The column of a piece's first pixel in its tile. */
  public static int x(int piece) {
    return piece >> (BLOCK_SHIFT - 2) & 60;
  }

  public static int y(int piece) {
    return piece >> (BLOCK_SHIFT + 2) & 60;
  }
}
