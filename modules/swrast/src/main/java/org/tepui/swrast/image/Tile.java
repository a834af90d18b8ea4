package org.tepui.swrast.image;

/** The geometry of a tile: 16 by 16 blocks of 4 by 4 pixels, both stored row by row. */
public final class Tile {
  /** A row of a tile fits the bits of a long, and its colour and depth fit the L1 cache. */
  public static final int SIZE = 64;

  public static final int SHIFT = 6;
  public static final int PIXELS = SIZE * SIZE;

  private static final int PAIR = 0x00FF00FF;

  private Tile() {}

  /** How many tiles it takes to cover a width or height. */
  public static int count(int pixels) {
    return (pixels + SIZE - 1) >> SHIFT;
  }

  /** With {@link #rowOffset}, the position of a pixel in its tile. */
  public static int columnOffset(int x) {
    return ((x & 60) << 2) | (x & 3);
  }

  public static int rowOffset(int y) {
    return ((y & 60) << 6) | ((y & 3) << 2);
  }

  /**
   * Copies pixels {@code from} up to {@code to} of the tile row at {@code row} into a plain row.
   */
  static void toRow(int[] tile, int row, int from, int to, int[] plain, int at) {
    int x = from;
    for (; x < to && (x & 3) != 0; x++) {
      plain[at++] = tile[row + columnOffset(x)];
    }
    for (int i = row + columnOffset(x); x + 4 <= to; x += 4, i += 16, at += 4) {
      plain[at] = tile[i];
      plain[at + 1] = tile[i + 1];
      plain[at + 2] = tile[i + 2];
      plain[at + 3] = tile[i + 3];
    }
    for (; x < to; x++) {
      plain[at++] = tile[row + columnOffset(x)];
    }
  }

  /** The rounded mean of the four samples of a colour, two channels at a time. */
  static int average(int[] tile, int pixel) {
    int a = tile[pixel];
    int b = tile[pixel + PIXELS];
    int c = tile[pixel + 2 * PIXELS];
    int d = tile[pixel + 3 * PIXELS];
    if (((a ^ b) | (a ^ c) | (a ^ d)) == 0) {
      return a;
    }
    int even = 0x00020002 + (a & PAIR) + (b & PAIR) + (c & PAIR) + (d & PAIR);
    int odd =
        0x00020002 + (a >>> 8 & PAIR) + (b >>> 8 & PAIR) + (c >>> 8 & PAIR) + (d >>> 8 & PAIR);
    return (even >>> 2 & PAIR) | (odd << 6 & ~PAIR);
  }

  /** The reverse of {@link #toRow}. */
  static void fromRow(int[] tile, int row, int from, int to, int[] plain, int at) {
    int x = from;
    for (; x < to && (x & 3) != 0; x++) {
      tile[row + columnOffset(x)] = plain[at++];
    }
    for (int i = row + columnOffset(x); x + 4 <= to; x += 4, i += 16, at += 4) {
      tile[i] = plain[at];
      tile[i + 1] = plain[at + 1];
      tile[i + 2] = plain[at + 2];
      tile[i + 3] = plain[at + 3];
    }
    for (; x < to; x++) {
      tile[row + columnOffset(x)] = plain[at++];
    }
  }
}
