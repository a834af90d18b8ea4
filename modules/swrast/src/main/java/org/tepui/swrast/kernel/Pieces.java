package org.tepui.swrast.kernel;

/** A list of pieces, each the part of one primitive in one 4x4 block of a tile. */
public final class Pieces {
  /** The block's first pixel, counted in the tile's storage order: a multiple of 16. */
  public static final int BLOCK = 0;

  /** Where the primitive's record starts in {@link PieceTable#PRIMITIVES}. */
  public static final int PRIMITIVE = 1;

  /** The first of the 16 lanes in which it is shaded. Pieces that do not overlap may share them. */
  public static final int SLOT = 2;

  /** The lanes to shade: those covered, and the rest of their quads if derivatives are taken. */
  public static final int SHADED = 3;

  /** The covered pixels, in one word for each sample. */
  public static final int COVERAGE = 4;

  public static final int WORDS = 8;

  public final int[] words;
  public int count;

  public Pieces(int capacity) {
    words = new int[(capacity + 1) * WORDS]; // Kernels look one piece ahead.
  }
}
