package org.tepui.api.state.eval;

import static org.tepui.api.state.eval.BezierMap.WIDTH;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Lengths;

/**
 * Evaluates maps at every pair of some u and some v coordinates. A single point is a lattice too,
 * so a mesh and the calls that it stands for give the same bits, and leave no crack between them.
 */
final class Lattice {
  private float[] us = new float[1];
  private float[] vs = new float[1];
  private int columns;
  private int rows;

  private float[] uBases = {};
  private final float[] vBasis = new float[2 * Lengths.MAX_EVAL_ORDER];

  /** The control points of the curve along one row, and their derivatives by v. */
  private final float[] curve = new float[Lengths.MAX_EVAL_ORDER * WIDTH];

  private final float[] curveSlopes = new float[curve.length];
  private final float[] alongU = new float[WIDTH];
  private final float[] alongV = new float[WIDTH];

  void setPoint(float u, float v) {
    us[0] = u;
    vs[0] = v;
    columns = 1;
    rows = 1;
  }

  /** Takes the points of a grid from column {@code i} and row {@code j} on. */
  void setGrid(Grid grid, long i, int columns, long j, int rows) {
    this.columns = columns;
    this.rows = rows;
    us = steps(grid, 0, i, columns, us);
    vs = steps(grid, 1, j, rows, vs);
  }

  private static float[] steps(Grid grid, int axis, long first, int count, float[] old) {
    float[] coordinates = old.length < count ? new float[count] : old;
    for (int i = 0; i < count; i++) {
      coordinates[i] = grid.coordinate(axis, first + i);
    }
    return coordinates;
  }

  int points() {
    return columns * rows;
  }

  /** Writes {@link BezierMap#WIDTH} values for each point, row by row, and perhaps its normal. */
  void evaluate(BezierMap map, float[] values, float @Nullable [] normals) {
    int order = map.u().order();
    if (uBases.length < 2 * order * columns) {
      uBases = new float[2 * order * columns];
    }
    for (int column = 0; column < columns; column++) {
      map.u().basis(us[column], uBases, 2 * order * column);
    }
    int at = 0;
    for (int row = 0; row < rows; row++) {
      cutCurve(map, vs[row]);
      for (int basis = 0; basis < 2 * order * columns; basis += 2 * order, at += WIDTH) {
        mix(curve, 0, order, uBases, basis, values, at);
        if (normals != null) {
          slope(curve, 0, order, uBases, basis + order, alongU, 0);
          mix(curveSlopes, 0, order, uBases, basis, alongV, 0);
          normal(map.components() == 4, values, normals, at);
        }
      }
    }
  }

  private void cutCurve(BezierMap map, float v) {
    int order = map.v().order();
    map.v().basis(v, vBasis, 0);
    for (int i = 0; i < map.u().order(); i++) {
      mix(map.points(), i * order * WIDTH, order, vBasis, 0, curve, i * WIDTH);
      slope(map.points(), i * order * WIDTH, order, vBasis, order, curveSlopes, i * WIDTH);
    }
  }

  private static void mix(
      float[] points, int first, int count, float[] weights, int weight, float[] out, int at) {
    float x = 0;
    float y = 0;
    float z = 0;
    float w = 0;
    for (int i = 0, p = first; i < count; i++, p += WIDTH) {
      float share = weights[weight + i];
      x += share * points[p];
      y += share * points[p + 1];
      z += share * points[p + 2];
      w += share * points[p + 3];
    }
    set(out, at, x, y, z, w);
  }

  /**
   * Like {@link #mix}, for weights whose sum is zero. Measuring from the first point makes the
   * result exactly zero where an edge has shrunk to a point, rather than rounding noise.
   */
  private static void slope(
      float[] points, int first, int count, float[] weights, int weight, float[] out, int at) {
    float x = 0;
    float y = 0;
    float z = 0;
    float w = 0;
    for (int i = 1, p = first + WIDTH; i < count; i++, p += WIDTH) {
      float share = weights[weight + i];
      x += share * (points[p] - points[first]);
      y += share * (points[p + 1] - points[first + 1]);
      z += share * (points[p + 2] - points[first + 2]);
      w += share * (points[p + 3] - points[first + 3]);
    }
    set(out, at, x, y, z, w);
  }

  private void normal(boolean rational, float[] positions, float[] normals, int at) {
    if (rational) {
      // The quotient rule, less its positive denominator, which normalizing removes.
      for (int c = 0; c < 3; c++) {
        alongU[c] = alongU[c] * positions[at + 3] - alongU[3] * positions[at + c];
        alongV[c] = alongV[c] * positions[at + 3] - alongV[3] * positions[at + c];
      }
    }
    double x = (double) alongU[1] * alongV[2] - (double) alongU[2] * alongV[1];
    double y = (double) alongU[2] * alongV[0] - (double) alongU[0] * alongV[2];
    double z = (double) alongU[0] * alongV[1] - (double) alongU[1] * alongV[0];
    double square = x * x + y * y + z * z;
    double scale = square == 0 ? 0 : 1 / Math.sqrt(square);
    set(normals, at, (float) (x * scale), (float) (y * scale), (float) (z * scale), 0);
  }

  private static void set(float[] out, int at, float x, float y, float z, float w) {
    out[at] = x;
    out[at + 1] = y;
    out[at + 2] = z;
    out[at + 3] = w;
  }
}
