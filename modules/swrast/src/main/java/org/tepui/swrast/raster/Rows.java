package org.tepui.swrast.raster;

import static org.tepui.swrast.stage.PrimitiveLayout.*;

import org.jspecify.annotations.Nullable;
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

  /** From here no edge can step into the tile, nor overflow. */
  private static final long FAR = 1L << 62;

  /**
   * Valid from {@link #bottom} to {@link #top}; the three rows on either side of those are zero.
   */
  private final long[] bits = new long[Tile.SIZE + 6];

  int bottom;
  int top;

  /**
   * For each edge: where it crosses row 0, its step from row to row, and all ones if it is on the
   * right.
   */
  private final long[] edges = new long[3 * 4];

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
    bottom = bounds.bottom;
    top = bounds.top;
    int count = primitives[record + SHAPE];
    for (int i = 0, at = record + pass.primitiveWords; i < count; i++, at += EDGE_WORDS) {
      int a = primitives[at];
      int b = primitives[at + 1];
      long c = (long) primitives[at + 2] << 32 | Integer.toUnsignedLong(primitives[at + 3]);
      c = (c + (long) a * sampleX + (long) b * sampleY) >> VertexLayout.SUBPIXEL_BITS;
      addEdge(3 * i, a, b, c + 0.5, Math.max(a * bounds.left, a * bounds.right));
    }
    if (bottom > top) {
      return false;
    }
    for (int i = count; i < 3; i++) {
      setEdge(3 * i, -FAR, 0, 0);
    }
    scan((-1L << bounds.left) & (-1L >>> (Tile.SIZE - 1 - bounds.right)));
    if (count > 3 || pass.polygonStipple != null) {
      refine(count > 3, pass.polygonStipple);
    }
    bits[bottom] = 0;
    bits[bottom + 1] = 0;
    bits[bottom + 2] = 0;
    bits[top + 4] = 0;
    bits[top + 5] = 0;
    bits[top + 6] = 0;
    return true;
  }

  /**
   * Takes the edge inside which {@code a x + b y + c} is positive, and drops the rows that are
   * wholly outside it; {@code most} is the greatest {@code a x} within the bounds.
   */
  private void addEdge(int index, int a, int b, double c, int most) {
    // An upright edge is taken to lean by too little to reach another sample.
    double height = -(c + most) / (b == 0 ? 0x1p-10 : b);
    int rowAbove = Math.max(0, Math.min((int) (height + 1), Tile.SIZE));
    int keepsAbove = ~b >> 31;
    bottom = Math.max(bottom, rowAbove & keepsAbove);
    top = Math.min(top, rowAbove - 1 + (Tile.SIZE & keepsAbove));
    if (a == 0) {
      setEdge(index, -FAR, 0, 0);
    } else {
      double scale = -(double) (1L << FRACTION) / a;
      setEdge(
          index, Math.max(-FAR, Math.min((long) (c * scale), FAR)), (long) (b * scale), a >> 31);
    }
  }

  private void setEdge(int index, long crossing, long step, long flip) {
    edges[index] = crossing;
    edges[index + 1] = step;
    edges[index + 2] = flip;
  }

  /**
   * Two rows a round: fewer rounds to mispredict, and too long a body for C2 to add loops round.
   */
  private void scan(long span) {
    long[] e = edges;
    long x0 = e[0] + bottom * e[1];
    long x1 = e[3] + bottom * e[4];
    long x2 = e[6] + bottom * e[7];
    for (int y = bottom + 3; y <= top + 3; y += 2) {
      bits[y] = span & side(x0, e[2]) & side(x1, e[5]) & side(x2, e[8]);
      x0 += e[1];
      x1 += e[4];
      x2 += e[7];
      bits[y + 1] = span & side(x0, e[2]) & side(x1, e[5]) & side(x2, e[8]);
      x0 += e[1];
      x1 += e[4];
      x2 += e[7];
    }
  }

  private void refine(boolean fourthEdge, int @Nullable [] stipple) {
    for (int y = bottom; y <= top; y++) {
      if (fourthEdge) {
        bits[y + 3] &= side(edges[9] + y * edges[10], edges[11]);
      }
      if (stipple != null) {
        bits[y + 3] &= Integer.toUnsignedLong(stipple[y & 31]) * 0x1_0000_0001L;
      }
    }
  }

  /** The pixels to the right of a crossing, or with {@code flip} set those to its left. */
  private static long side(long crossing, long flip) {
    return ((-2L << Math.min((int) (crossing >> FRACTION), Tile.SIZE - 1)) | (crossing >> 63))
        ^ flip;
  }
}
