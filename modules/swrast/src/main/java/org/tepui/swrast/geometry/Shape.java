package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.PrimitiveLayout.*;

import org.tepui.api.pipe.Rect;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.VertexLayout;

/**
 * The pixels of the primitive that is being set up, as bounds and up to four edges, and the writing
 * of its record. Positions are in subpixels.
 */
final class Shape {
  static final int PIXEL = 1 << VertexLayout.SUBPIXEL_BITS;
  static final int HALF = PIXEL / 2;

  /** A 1 in each of four 16-bit lanes; the lanes' numbers; their top bits. */
  private static final long ONES = 0x0001_0001_0001_0001L;

  private static final long RAMP = 0x0003_0002_0001_0000L;
  private static final long TOPS = ONES << 15;

  private final Bundle bundle;
  private final FragmentPass pass;
  private final int passIndex;
  private final Rect scissor;
  private final boolean plain;

  /** How far from a pixel's centre its samples may lie. */
  private final int reach;

  private final int[] slopes = new int[8];
  private final long[] constants = new long[4];
  private int edges;
  private int left;
  private int bottom;
  private int right;
  private int top;

  Shape(Bundle bundle, Draw draw, PrimitiveKind kind) {
    this.bundle = bundle;
    pass = draw.pass(kind);
    passIndex = bundle.addPass(pass);
    scissor = draw.scissor(kind);
    plain = pass.hasPlainCoverage();
    reach = pass.state.multisampled() ? HALF - 1 : 0;
  }

  boolean isShaded() {
    return pass.primitiveWords >= SHADED_WORDS;
  }

  /** Whether fragments need to know where they lie in the point or line. */
  boolean isMeasured() {
    return pass.primitiveWords >= MEASURED_WORDS;
  }

  /** Starts a shape within a box that lacks its right and top side. False if no pixel is in it. */
  boolean begin(int minX, int minY, int maxX, int maxY) {
    edges = 0;
    left = Math.max((minX - reach + HALF - 1) >> VertexLayout.SUBPIXEL_BITS, scissor.x());
    bottom = Math.max((minY - reach + HALF - 1) >> VertexLayout.SUBPIXEL_BITS, scissor.y());
    right =
        Math.min(
            (maxX + reach - HALF - 1) >> VertexLayout.SUBPIXEL_BITS,
            scissor.x() + scissor.width() - 1);
    top =
        Math.min(
            (maxY + reach - HALF - 1) >> VertexLayout.SUBPIXEL_BITS,
            scissor.y() + scissor.height() - 1);
    return ((right - left) | (top - bottom)) >= 0;
  }

  /**
   * Keeps the side where {@code a (px - x) + b (py - y) + margin} is positive. Of the points on the
   * edge, a left edge keeps them and so does a level edge at the bottom: two shapes that share an
   * edge touch each sample on it once.
   */
  void edge(int a, int b, int x, int y, long margin) {
    long keepsTies = -(((long) a << 32) + b) >>> 63;
    slopes[2 * edges] = a;
    slopes[2 * edges + 1] = b;
    constants[edges++] = margin - (long) a * x - (long) b * y - 1 + keepsTies;
  }

  /** Writes and bins the record. Returns where it starts, or -1 if the shape covers nothing. */
  int finish(boolean back, int originX, int originY) {
    int stamp = plain && ((right - left) | (top - bottom)) < 4 ? stamp() : -1;
    if (stamp == 0) {
      return -1;
    }
    int words = pass.primitiveWords;
    int record =
        bundle.addPrimitive(
            passIndex, stamp > 0 ? words : words + edges * EDGE_WORDS, left, bottom, right, top);
    int[] out = bundle.primitives;
    out[record + SHAPE] = stamp > 0 ? stamp | Integer.MIN_VALUE : edges;
    out[record + BACK] = back ? -1 : 0;
    put(record + ORIGIN, originX * (1f / PIXEL));
    put(record + ORIGIN + 1, originY * (1f / PIXEL));
    for (int i = 0, at = record + words; stamp < 0 && i < edges; i++, at += EDGE_WORDS) {
      out[at] = slopes[2 * i];
      out[at + 1] = slopes[2 * i + 1];
      out[at + 2] = (int) (constants[i] >> 32);
      out[at + 3] = (int) constants[i];
    }
    bin(record);
    return record;
  }

  private void bin(int record) {
    int lastRow = top >> Tile.SHIFT;
    int row = bottom >> Tile.SHIFT;
    do {
      if (right - left < Tile.SIZE) {
        bundle.bin(record, row, left, right);
      } else {
        binBetweenEdges(record, row);
      }
    } while (++row <= lastRow);
  }

  /** Leaves out the tiles of a row that a long, slanting shape passes by. */
  private void binBetweenEdges(int record, int row) {
    int from = left;
    int to = right;
    for (int i = 0; i < edges; i++) {
      int a = slopes[2 * i];
      int b = slopes[2 * i + 1];
      long y =
          (long)
                  (b > 0
                      ? Math.min(top + 1, (row + 1) * Tile.SIZE)
                      : Math.max(bottom, row * Tile.SIZE))
              * PIXEL;
      int crossing = (int) ((constants[i] + b * y) / (-(double) PIXEL * a));
      from = a > 0 ? Math.max(from, crossing) : from;
      to = a < 0 ? Math.min(to, crossing) : to;
    }
    if (from <= to) {
      bundle.bin(record, row, from, to);
    }
  }

  /**
   * The coverage of the 4x4 pixels from the bottom left of the bounds, a row at a time in the lanes
   * of a long; or -1 if an edge function does not fit them.
   */
  private int stamp() {
    long inside = ONES * 0x1111;
    for (int i = 0; i < edges; i++) {
      long a = slopes[2 * i];
      long b = slopes[2 * i + 1];
      long first =
          (constants[i] + a * (left * PIXEL + HALF) + b * (bottom * PIXEL + HALF))
              >> VertexLayout.SUBPIXEL_BITS;
      if (Math.abs(first) + 3 * (Math.abs(a) + Math.abs(b)) > Short.MAX_VALUE) {
        return -1;
      }
      long row = TOPS + first * ONES + a * RAMP;
      long up = b * ONES;
      inside &=
          (row & TOPS) >>> 15
              | ((row + up) & TOPS) >>> 11
              | ((row + 2 * up) & TOPS) >>> 7
              | ((row + 3 * up) & TOPS) >>> 3;
    }
    int pixels = (int) (inside | inside >>> 15 | inside >>> 30 | inside >>> 45);
    return pixels & (((2 << (right - left)) - 1) * 0x1111) & ((16 << (4 * (top - bottom))) - 1);
  }

  void put(int at, float value) {
    bundle.primitives[at] = Float.floatToRawIntBits(value);
  }

  void putPlane(int at, float value, float slopeX, float slopeY) {
    put(at, value);
    put(at + 1, slopeX);
    put(at + 2, slopeY);
  }

  void putVertices(int record, int a, int b, int c, int provoking) {
    int[] out = bundle.primitives;
    out[record + VERTICES] = a;
    out[record + VERTICES + 1] = b;
    out[record + VERTICES + 2] = c;
    out[record + PROVOKING] = provoking;
  }
}
