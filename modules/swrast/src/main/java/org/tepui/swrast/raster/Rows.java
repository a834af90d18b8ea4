package org.tepui.swrast.raster;

import static org.tepui.swrast.stage.PrimitiveLayout.*;

import java.util.Arrays;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.stage.VertexLayout;

/**
 * The pixels of a tile that a primitive covers at one sample. A row is one long and an edge cuts it
 * with one shift, so the cost goes by rows and not by pixels.
 *
 * <p>All is exact. An edge's coefficients are whole numbers up to 2^23, so with 1/2 added to its
 * constant it crosses any row or column at least 2^-24 from a pixel's sample. Doubles are far
 * closer than that, and stepping through 64 rows in fixed point is off by at most 2^-26.
 */
final class Rows {
  private static final int FRACTION = 32;

  /**
   * Valid from {@link #bottom} to {@link #top}; the three rows on either side of those are zero.
   */
  private final long[] bits = new long[Tile.SIZE + 6];

  int bottom;
  int top;

  long get(int row) {
    return bits[row + 3];
  }

  /**
   * Finds the rows within the bounds, for the sample whose position in the tile's first pixel is
   * given in subpixels. Returns false if it is plain that they are empty.
   */
  boolean find(
      int[] primitives,
      int record,
      FragmentPass pass,
      int sampleX,
      int sampleY,
      Coverage.Bounds bounds) {
    int left = bounds.left;
    int right = bounds.right;
    bottom = bounds.bottom;
    top = bounds.top;
    Arrays.fill(bits, bottom + 3, top + 4, (-1L << left) & (-1L >>> (Tile.SIZE - 1 - right)));
    int edge = record + pass.primitiveWords;
    for (int i = primitives[record + SHAPE]; i > 0; i--, edge += EDGE_WORDS) {
      int a = primitives[edge];
      int b = primitives[edge + 1];
      long c = (long) primitives[edge + 2] << 32 | Integer.toUnsignedLong(primitives[edge + 3]);
      // From here on, pixel x of row y is inside when a x + b y + c is positive.
      cut(
          a,
          b,
          ((c + (long) a * sampleX + (long) b * sampleY) >> VertexLayout.SUBPIXEL_BITS) + 0.5,
          left,
          right);
    }
    if (bottom > top) {
      return false;
    }
    for (int i = 0; i < 3; i++) {
      bits[bottom + i] = 0;
      bits[top + 4 + i] = 0;
    }
    if (pass.polygonStipple != null) {
      for (int y = bottom; y <= top; y++) {
        bits[y + 3] &= Integer.toUnsignedLong(pass.polygonStipple[y & 31]) * 0x1_0000_0001L;
      }
    }
    return true;
  }

  /** Drops the rows that are wholly outside an edge, and shifts only in those that it crosses. */
  private void cut(int a, int b, double c, int left, int right) {
    // An upright edge is taken to lean by too little to reach another sample.
    double perRow = -1 / (b == 0 ? 0x1p-10 : b);
    int some = rowAbove((c + Math.max(a * left, a * right)) * perRow);
    int all = rowAbove((c + Math.min(a * left, a * right)) * perRow);
    int falls = b >> 31;
    bottom = Math.max(bottom, some & ~falls);
    top = Math.min(top, some - 1 + (Tile.SIZE & ~falls));
    int from = Math.max(bottom, Math.min(some, all));
    int to = Math.min(top + 1, Math.max(some, all));
    if (from >= to) {
      return;
    }
    double perColumn = -(double) (1L << FRACTION) / a;
    long crossing = (long) ((b * from + c) * perColumn);
    long step = (long) (b * perColumn);
    long flip = a >> 31;
    for (int y = from + 3; y < to + 3; y++, crossing += step) {
      bits[y] &= (-2L << (crossing >> FRACTION)) ^ flip;
    }
  }

  /** The first row above a height, within the tile or just past it. */
  private static int rowAbove(double y) {
    return Math.max(0, Math.min((int) (y + 1), Tile.SIZE));
  }
}
