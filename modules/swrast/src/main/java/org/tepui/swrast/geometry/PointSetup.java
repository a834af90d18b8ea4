package org.tepui.swrast.geometry;

import static org.tepui.swrast.geometry.Shape.HALF;
import static org.tepui.swrast.stage.VertexLayout.*;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Writes the records of points (section 3.3). */
final class PointSetup {
  private static final float MAX_SIZE = 2048;

  private final Shape shape;
  private final Vertices vertices;
  private final Rasterizer.Points state;
  private final boolean sizeInVertex;
  private final boolean smooth;
  private final boolean multisampled;

  PointSetup(Bundle bundle, Draw draw) {
    shape = new Shape(bundle, draw, PrimitiveKind.POINT);
    vertices = bundle.vertices;
    state = draw.state().rasterizer().points();
    sizeInVertex = draw.pipeline().vertex().layout().hasPointSize();
    smooth = draw.pipeline().state().isSmooth(PrimitiveKind.POINT);
    multisampled = draw.pipeline().state().multisampled();
  }

  void add(int vertex, int provoking, boolean back, float depthOffset) {
    float size = sizeInVertex ? vertices.get(vertex, POINT_SIZE) : state.size();
    size =
        Math.min(
            size > state.minSize() ? size : state.minSize(), Math.min(state.maxSize(), MAX_SIZE));
    if (!smooth && !multisampled) {
      size = Math.max(1, state.sprite() ? size : Math.round(size));
    }
    int x = vertices.words[vertex + X];
    int y = vertices.words[vertex + Y];
    int half = Math.round(size * HALF) + (smooth ? HALF : 0);
    // An aliased point on a pixel boundary belongs to the pixel after it, as floor() has it.
    int nudge = smooth || multisampled || state.sprite() ? 0 : 1;
    if (!shape.begin(x - half + nudge, y - half + nudge, x + half + nudge, y + half + nudge)) {
      return;
    }
    if (multisampled) {
      shape.edge(1, 0, x, y, half);
      shape.edge(-1, 0, x, y, half);
      shape.edge(0, 1, x, y, half);
      shape.edge(0, -1, x, y, half);
    }
    int record = shape.finish(back, x, y);
    if (record < 0) {
      return;
    }
    shape.putPlane(
        record + PrimitiveLayout.DEPTH_PLANE, vertices.get(vertex, Z) + depthOffset, 0, 0);
    if (shape.isShaded()) {
      shape.putPlane(
          record + PrimitiveLayout.INVERSE_W_PLANE, vertices.get(vertex, INVERSE_W), 0, 0);
      shape.putVertices(record, vertex, vertex, vertex, provoking);
    }
    if (shape.isMeasured()) {
      shape.putPlane(record + PrimitiveLayout.ALONG_PLANE, 0, 1, 0);
      shape.putPlane(record + PrimitiveLayout.ACROSS_PLANE, 0, 0, 1);
      shape.put(record + PrimitiveLayout.WIDTH, size);
    }
  }
}
