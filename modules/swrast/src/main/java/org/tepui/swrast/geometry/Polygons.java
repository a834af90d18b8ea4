package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.VertexLayout.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rasterizer.Mode;
import org.tepui.swrast.texture.Depths;

/** Decides what becomes of a polygon: clipping, facing, culling and polygon mode (section 3.5). */
public final class Polygons {
  private final Clipper clipper;
  private final Outline outline;
  private Rasterizer.Polygons state = Rasterizer.Polygons.DEFAULT;
  private @Nullable PrimitiveSink sink;

  /** Bit 0 for front faces and bit 1 for back faces. */
  private int culled;

  Polygons(Clipper clipper, Outline outline) {
    this.clipper = clipper;
    this.outline = outline;
  }

  static boolean areFilled(Rasterizer rasterizer) {
    return isFilled(rasterizer.polygons().front()) && isFilled(rasterizer.polygons().back());
  }

  private static boolean isFilled(Rasterizer.Face face) {
    return face.mode() == Mode.FILL || face.mode() == Mode.CULL;
  }

  /** The change of depth that polygon offset makes, given the depth's slopes (section 3.5.5). */
  public static float depthOffset(Rasterizer.Polygons state, double slopeX, double slopeY) {
    // The depths of vertices are floats, whose rounding can swallow a single step of 24 bits.
    double resolvable = 2.0 / Depths.MAX;
    double offset =
        Math.max(Math.abs(slopeX), Math.abs(slopeY)) * state.offsetFactor()
            + resolvable * state.offsetUnits();
    return offset > 1 ? 1 : offset < -1 ? -1 : Double.isNaN(offset) ? 0 : (float) offset;
  }

  void begin(Rasterizer rasterizer, PrimitiveSink to) {
    state = rasterizer.polygons();
    sink = to;
    culled =
        (state.front().mode() == Mode.CULL ? 1 : 0) | (state.back().mode() == Mode.CULL ? 2 : 0);
  }

  /** Lets go of the sink, and so of the draw's textures. */
  void release() {
    sink = null;
  }

  /** A triangle where both faces are filled or culled. */
  void triangle(int a, int b, int c, int provoking) {
    PrimitiveSink to = Objects.requireNonNull(sink);
    int[] words = to.vertices().words;
    int outsideA = words[a + OUTSIDE];
    int outsideB = words[b + OUTSIDE];
    int outsideC = words[c + OUTSIDE];
    if (((outsideA | outsideB | outsideC) & ~VIEW_SIDES) != 0) {
      clipTriangle(a, b, c, provoking, to);
    } else if ((outsideA & outsideB & outsideC) == 0) {
      fill(a, b, c, provoking, to);
    }
  }

  private void clipTriangle(int a, int b, int c, int provoking, PrimitiveSink to) {
    outline.clear();
    outline.add(a, true);
    outline.add(b, true);
    outline.add(c, true);
    if (clipper.clipPolygon(outline, false)) {
      for (int i = 2; i < outline.size(); i++) {
        fill(outline.vertex(0), outline.vertex(i - 1), outline.vertex(i), provoking, to);
      }
    }
  }

  /** Facing comes from the snapped vertices, so that a closed surface's two sides always cancel. */
  private void fill(int a, int b, int c, int provoking, PrimitiveSink to) {
    long area = area(to.vertices().words, a, b, c);
    boolean back = (area < 0) != state.frontIsClockwise();
    if (area != 0 && (culled & (back ? 2 : 1)) == 0) {
      to.triangle(a, b, c, provoking, back);
    }
  }

  static long area(int[] words, int a, int b, int c) {
    return (long) (words[b + X] - words[a + X]) * (words[c + Y] - words[a + Y])
        - (long) (words[c + X] - words[a + X]) * (words[b + Y] - words[a + Y]);
  }

  /** The polygon in the outline, in any mode. */
  void polygon(int provoking) {
    PrimitiveSink to = Objects.requireNonNull(sink);
    if (!clipper.clipPolygon(outline, true)) {
      return;
    }
    double area = projectedArea(0, 1);
    // One with no area is a back face, whatever the winding (section 2.14.1).
    boolean back = state.frontIsClockwise() ? area >= 0 : area <= 0;
    Rasterizer.Face face = back ? state.back() : state.front();
    if (face.mode() == Mode.FILL) {
      to.polygon(outline, provoking, back);
    } else if (face.mode() != Mode.CULL) {
      // The three projections of a flat polygon are in the proportions of its normal.
      float offset =
          face.offset()
              ? depthOffset(state, projectedArea(1, 2) / area, projectedArea(2, 0) / area)
              : 0;
      drawBoundary(face.mode(), provoking, back, offset, to);
    }
  }

  private void drawBoundary(
      Mode mode, int provoking, boolean back, float offset, PrimitiveSink to) {
    to.restartStipple();
    for (int i = 0; i < outline.size(); i++) {
      if (outline.startsBoundary(i) && mode == Mode.POINT) {
        to.point(outline.vertex(i), provoking, back, offset);
      } else if (outline.startsBoundary(i)) {
        to.line(outline.vertex(i), outline.vertex(i + 1), provoking, back, offset);
      }
    }
  }

  /** Twice the outline's signed area in the plane of two window axes. */
  private double projectedArea(int u, int v) {
    double sum = 0;
    for (int i = 0; i < outline.size(); i++) {
      int here = outline.vertex(i);
      int next = outline.vertex(i + 1);
      sum +=
          (double) clipper.window(here, u) * clipper.window(next, v)
              - (double) clipper.window(next, u) * clipper.window(here, v);
    }
    return sum;
  }
}
