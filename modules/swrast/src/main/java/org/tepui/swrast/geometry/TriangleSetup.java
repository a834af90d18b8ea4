package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.VertexLayout.*;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Writes the records of triangles (section 3.5.1). */
final class TriangleSetup {
  private final Shape shape;
  private final Vertices vertices;
  private final Rasterizer.Polygons state;
  private final boolean anyOffset;

  TriangleSetup(Bundle bundle, Draw draw) {
    shape = new Shape(bundle, draw, PrimitiveKind.POLYGON);
    vertices = bundle.vertices;
    state = draw.state().rasterizer().polygons();
    anyOffset = state.front().offset() || state.back().offset();
  }

  void add(int a, int b, int c, int provoking, boolean back, long area) {
    int[] words = vertices.words;
    int x0 = words[a + X];
    int y0 = words[a + Y];
    int x1 = words[b + X];
    int y1 = words[b + Y];
    int x2 = words[c + X];
    int y2 = words[c + Y];
    if (!shape.begin(min(x0, x1, x2), min(y0, y1, y2), max(x0, x1, x2), max(y0, y1, y2))) {
      return;
    }
    int turn = (int) (area >> 63) | 1;
    shape.edge((y0 - y1) * turn, (x1 - x0) * turn, x0, y0, 0);
    shape.edge((y1 - y2) * turn, (x2 - x1) * turn, x1, y1, 0);
    shape.edge((y2 - y0) * turn, (x0 - x2) * turn, x2, y2, 0);
    int record = shape.finish(back, x0, y0);
    if (record < 0) {
      return;
    }
    // The slopes, for each pixel, of the weights of b and c. Doubles, as slivers cancel badly.
    double scale = Shape.PIXEL / (double) area;
    double bx = (y2 - y0) * scale;
    double by = (x0 - x2) * scale;
    double cx = (y0 - y1) * scale;
    double cy = (x1 - x0) * scale;
    float z = vertices.get(a, Z);
    double zb = (double) vertices.get(b, Z) - z;
    double zc = (double) vertices.get(c, Z) - z;
    double zx = zb * bx + zc * cx;
    double zy = zb * by + zc * cy;
    if (anyOffset && (back ? state.back() : state.front()).offset()) {
      z += Polygons.depthOffset(state, zx, zy);
    }
    shape.putPlane(record + PrimitiveLayout.DEPTH_PLANE, z, (float) zx, (float) zy);
    if (shape.isShaded()) {
      float wa = vertices.get(a, INVERSE_W);
      double wb = vertices.get(b, INVERSE_W);
      double wc = vertices.get(c, INVERSE_W);
      shape.putPlane(
          record + PrimitiveLayout.INVERSE_W_PLANE,
          wa,
          (float) ((wb - wa) * bx + (wc - wa) * cx),
          (float) ((wb - wa) * by + (wc - wa) * cy));
      shape.put(record + PrimitiveLayout.WEIGHT_SLOPES, (float) (bx * wb));
      shape.put(record + PrimitiveLayout.WEIGHT_SLOPES + 1, (float) (by * wb));
      shape.put(record + PrimitiveLayout.WEIGHT_SLOPES + 2, (float) (cx * wc));
      shape.put(record + PrimitiveLayout.WEIGHT_SLOPES + 3, (float) (cy * wc));
      shape.putVertices(record, a, b, c, provoking);
    }
  }

  private static int min(int a, int b, int c) {
    return Math.min(a, Math.min(b, c));
  }

  private static int max(int a, int b, int c) {
    return Math.max(a, Math.max(b, c));
  }
}
