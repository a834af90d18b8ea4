package org.tepui.swrast.raster;

import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Edges;

/**
 * For each row of a tile's blocks, the blocks that are not wholly outside an edge of a primitive. A
 * block is outside if the corner that lies furthest in is. Rounding only ever widens a span.
 */
final class Spans {
  /** Bits of fraction in a position that is counted in blocks. */
  static final int FRACTION = 20;

  /** More than the rounding of 16 steps can add up to. */
  private static final int SLACK = 32;

  /**
   * Two left sides, then two right ones: each where it crosses row 0, and its step from row to row.
   * Without the fraction, a crossing is the first or last block of the span.
   */
  final long[] sides = new long[8];

  /** Outside these rows the spans are empty. */
  int firstRow;

  int lastRow;

  /** Finds them within inclusive bounds, for the primitive that has just been set up. */
  void find(Primitives primitives, int edges, int left, int bottom, int right, int top) {
    long[] s = sides;
    s[7] = s[5] = s[3] = s[2] = s[1] = s[0] = 0;
    s[6] = s[4] = (long) Tile.SIZE << FRACTION;
    int first = bottom;
    int last = top;
    int nextLeft = 0;
    int nextRight = 4;
    int start = primitives.count * Edges.STRIDE;
    for (int at = start; at != start + edges * Edges.WORDS; at += Edges.WORDS) {
      int a = primitives.edges[at];
      int b = primitives.edges[at + 1];
      // These edges are the first sample's, and the others are less than a pixel from it.
      int spread = primitives.multisampled ? Math.abs(a) + Math.abs(b) : 0;
      int corner = 3 * ((a & ~(a >> 31)) + (b & ~(b >> 31))) - Edges.MIDDLE * (a + b);
      int c = primitives.edges[at + 2] + corner + spread;
      int isRight = a >> 31;
      if (a != 0) {
        double scale = -(double) (1 << FRACTION) / a;
        int side = (isRight & nextRight) | (~isRight & nextLeft);
        s[side] = (long) (c * scale * 0.25) + SLACK + (~isRight & ((1 << FRACTION) - 2 * SLACK));
        s[side + 1] = (long) (b * scale);
        nextRight += isRight & 2;
        nextLeft += ~isRight & 2;
      }
      if (b != 0) {
        int isTop = b >> 31;
        int best = c + 4 * a * (right - (isRight & (right - left)));
        int row = (int) (1 - (best + 0.5) / (4.0 * b));
        first = Math.max(first, row & ~isTop);
        last = Math.min(last, ((row - 1) & isTop) | (Tile.SIZE & ~isTop));
      }
    }
    firstRow = first;
    lastRow = last;
  }
}
