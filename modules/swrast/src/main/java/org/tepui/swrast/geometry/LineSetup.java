package org.tepui.swrast.geometry;

import static org.tepui.swrast.geometry.Shape.HALF;
import static org.tepui.swrast.geometry.Shape.PIXEL;
import static org.tepui.swrast.stage.VertexLayout.*;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Writes the records of lines (section 3.4). */
final class LineSetup {
  private static final float MAX_WIDTH = 255;

  private final Shape shape;
  private final Vertices vertices;
  private final boolean smooth;
  private final boolean rectangular;
  private final float width;
  private final int stipplePeriod;
  private float stipple;

  LineSetup(Bundle bundle, Draw draw) {
    shape = new Shape(bundle, draw, PrimitiveKind.LINE);
    vertices = bundle.vertices;
    Rasterizer.Lines state = draw.state().rasterizer().lines();
    smooth = draw.pipeline().state().isSmooth(PrimitiveKind.LINE);
    rectangular = smooth || draw.pipeline().state().multisampled();
    float asked = Math.min(state.width(), MAX_WIDTH);
    width = rectangular ? asked : Math.max(1, Math.round(asked));
    stipplePeriod = 16 * state.stippleFactor();
  }

  void restartStipple() {
    stipple = 0;
  }

  void add(int start, int end, int provoking, boolean back, float depthOffset) {
    int x = vertices.words[start + X];
    int y = vertices.words[start + Y];
    int dx = vertices.words[end + X] - x;
    int dy = vertices.words[end + Y] - y;
    if (dx == 0 && dy == 0) {
      return;
    }
    int record = rectangular ? rectangle(x, y, dx, dy, back) : band(x, y, dx, dy, back);
    if (record < 0) {
      return;
    }
    // The end's weight is the pixel's projection on the line.
    double scale = PIXEL / ((double) dx * dx + (double) dy * dy);
    float slopeX = (float) (dx * scale);
    float slopeY = (float) (dy * scale);
    float z = vertices.get(start, Z);
    float dz = vertices.get(end, Z) - z;
    shape.putPlane(record + PrimitiveLayout.DEPTH_PLANE, z + depthOffset, dz * slopeX, dz * slopeY);
    if (!shape.isShaded()) {
      return;
    }
    float w = vertices.get(start, INVERSE_W);
    float endW = vertices.get(end, INVERSE_W);
    shape.putPlane(
        record + PrimitiveLayout.INVERSE_W_PLANE, w, (endW - w) * slopeX, (endW - w) * slopeY);
    shape.put(record + PrimitiveLayout.WEIGHT_SLOPES, slopeX * endW);
    shape.put(record + PrimitiveLayout.WEIGHT_SLOPES + 1, slopeY * endW);
    shape.putVertices(record, start, end, start, provoking);
  }

  /**
   * An aliased line: {@code width} pixels in each column (or row) that the diamond rule gives it.
   */
  private int band(int x, int y, int dx, int dy, boolean back) {
    boolean level = Math.abs(dx) >= Math.abs(dy);
    int major = level ? x : y;
    int minor = level ? y : x;
    int run = level ? dx : dy;
    int rise = level ? dy : dx;
    int first = boundary(major, minor, run > 0);
    int last = boundary(major + run, minor + rise, run > 0);
    float stippleStart = advanceStipple(Math.abs(last - first));
    int from = Math.min(first, last) * PIXEL;
    int to = Math.max(first, last) * PIXEL;
    int halfWidth = Math.round(width) * HALF;
    int low = minor + Math.min(rise, 0) - halfWidth - HALF;
    int high = minor + Math.max(rise, 0) + halfWidth + HALF + 1;
    if (!(level ? shape.begin(from, low, to, high) : shape.begin(low, from, high, to))) {
      return -1;
    }
    sides(x, y, dx, dy, (long) halfWidth * Math.abs(run));
    int record = shape.finish(back, x, y);
    if (record >= 0 && shape.isMeasured()) {
      float step = Math.signum((float) run);
      shape.putPlane(
          record + PrimitiveLayout.ALONG_PLANE,
          step * (major * (1f / PIXEL) - first),
          level ? step : 0,
          level ? 0 : step);
      shape.put(record + PrimitiveLayout.STIPPLE_START, stippleStart);
    }
    return record;
  }

  /**
   * The pixel boundary behind the first column whose diamond a line has yet to leave at this point.
   * The columns between the boundaries of its two ends are the ones that it draws.
   */
  private static int boundary(int major, int minor, boolean forwards) {
    int fromCentre = (major & (PIXEL - 1)) - HALF;
    boolean inDiamond = Math.abs(fromCentre) + Math.abs((minor & (PIXEL - 1)) - HALF) < HALF;
    boolean passed = !inDiamond && (forwards ? fromCentre > 0 : fromCentre < 0);
    return (major >> SUBPIXEL_BITS) + (passed == forwards ? 1 : 0);
  }

  /** A smooth or multisampled line. A smooth one has half a pixel more all round to fade in. */
  private int rectangle(int x, int y, int dx, int dy, boolean back) {
    double length = Math.sqrt((double) dx * dx + (double) dy * dy);
    float stippleStart = advanceStipple((float) (length / PIXEL));
    int fringe = smooth ? HALF : 0;
    double halfWidth = width * HALF + fringe;
    int reach = (int) halfWidth + fringe + 1;
    if (!shape.begin(
        x + Math.min(dx, 0) - reach,
        y + Math.min(dy, 0) - reach,
        x + Math.max(dx, 0) + reach,
        y + Math.max(dy, 0) + reach)) {
      return -1;
    }
    sides(x, y, dx, dy, Math.round(halfWidth * length));
    shape.edge(dx, dy, x, y, Math.round(fringe * length));
    shape.edge(-dx, -dy, x + dx, y + dy, Math.round(fringe * length));
    int record = shape.finish(back, x, y);
    if (record >= 0 && shape.isMeasured()) {
      shape.putPlane(
          record + PrimitiveLayout.ALONG_PLANE, 0, (float) (dx / length), (float) (dy / length));
      shape.putPlane(
          record + PrimitiveLayout.ACROSS_PLANE, 0, (float) (-dy / length), (float) (dx / length));
      shape.put(record + PrimitiveLayout.WIDTH, width);
      shape.put(record + PrimitiveLayout.LENGTH, (float) (length / PIXEL));
      shape.put(record + PrimitiveLayout.STIPPLE_START, stippleStart);
    }
    return record;
  }

  private void sides(int x, int y, int dx, int dy, long margin) {
    shape.edge(-dy, dx, x, y, margin);
    shape.edge(dy, -dx, x, y, margin);
  }

  /** Returns the count before. */
  private float advanceStipple(float pixels) {
    if (!shape.isMeasured()) {
      return 0;
    }
    float before = stipple;
    stipple += pixels;
    stipple -= (float) (Math.floor(stipple / stipplePeriod) * stipplePeriod);
    return before;
  }
}
