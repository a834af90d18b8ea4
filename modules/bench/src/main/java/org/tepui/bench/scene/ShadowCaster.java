package org.tepui.bench.scene;

import java.nio.FloatBuffer;

/** A surface that closes on itself both ways, and the volume of its shadow. */
final class ShadowCaster {
  /** Floats that a volume needs at most for each triangle: two caps and three sides. */
  private static final int FLOATS_PER_TRIANGLE = (2 + 3 * 2) * 3 * 4;

  /** Three for each triangle. */
  private final Vec[] corners;

  private final Vec[] normals;

  /** For each corner, the triangle across the edge that starts there. */
  private final int[] neighbours;

  private final boolean[] lit;
  private final int columns;
  private final int rows;

  /** Splits the surface into the triangles of a {@link Mesh} of the same size. */
  ShadowCaster(Surface surface, int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    lit = new boolean[2 * columns * rows];
    normals = new Vec[lit.length];
    corners = new Vec[3 * lit.length];
    neighbours = new int[corners.length];
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        int lower = lowerTriangle(x, y);
        Vec from = point(surface, x, y);
        Vec to = point(surface, x + 1, y + 1);
        setCorners(lower, from, point(surface, x + 1, y), to);
        setCorners(lower + 1, from, to, point(surface, x, y + 1));
        link(3 * lower, 3 * (lowerTriangle(x, y + rows - 1) + 1) + 1);
        link(3 * lower + 1, 3 * (lowerTriangle(x + 1, y) + 1) + 2);
        link(3 * lower + 2, 3 * (lower + 1));
      }
    }
  }

  private int lowerTriangle(int x, int y) {
    return 2 * (y % rows * columns + x % columns);
  }

  private Vec point(Surface surface, int x, int y) {
    return surface.at((float) (x % columns) / columns, (float) (y % rows) / rows);
  }

  private void setCorners(int triangle, Vec a, Vec b, Vec c) {
    corners[3 * triangle] = a;
    corners[3 * triangle + 1] = b;
    corners[3 * triangle + 2] = c;
    normals[triangle] = b.minus(a).cross(c.minus(a));
  }

  private void link(int edge, int twin) {
    neighbours[edge] = twin / 3;
    neighbours[twin] = edge / 3;
  }

  int maxFloats() {
    return lit.length * FLOATS_PER_TRIANGLE;
  }

  /** Writes the closed volume behind the unlit faces, as triangles of homogeneous vertices. */
  void extrude(Vec light, FloatBuffer out) {
    for (int t = 0; t < lit.length; t++) {
      lit[t] = normals[t].dot(light) > normals[t].dot(corners[3 * t]);
    }
    for (int t = 0; t < lit.length; t++) {
      if (lit[t]) {
        continue;
      }
      for (int i = 2; i >= 0; i--) {
        near(corners[3 * t + i], out);
      }
      for (int i = 0; i < 3; i++) {
        far(corners[3 * t + i], light, out);
      }
      for (int i = 0; i < 3; i++) {
        if (lit[neighbours[3 * t + i]]) {
          side(corners[3 * t + i], corners[3 * t + (i + 1) % 3], light, out);
        }
      }
    }
  }

  private static void side(Vec from, Vec to, Vec light, FloatBuffer out) {
    near(from, out);
    near(to, out);
    far(to, light, out);
    near(from, out);
    far(to, light, out);
    far(from, light, out);
  }

  private static void near(Vec point, FloatBuffer out) {
    point.putIn(out).put(1);
  }

  private static void far(Vec point, Vec light, FloatBuffer out) {
    out.put(point.x() - light.x()).put(point.y() - light.y()).put(point.z() - light.z()).put(0);
  }
}
