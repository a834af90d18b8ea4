package org.tepui.swrast.geometry;

import org.jspecify.annotations.Nullable;
import org.tepui.swrast.draw.Draw;

/** Sends one draw's primitives into a bundle. Each kind's code is asked for when one turns up. */
final class Setup implements PrimitiveSink {
  private final Bundle bundle;
  private final Draw draw;
  private @Nullable PointSetup points;
  private @Nullable LineSetup lines;
  private @Nullable TriangleSetup triangles;

  Setup(Bundle bundle, Draw draw) {
    this.bundle = bundle;
    this.draw = draw;
  }

  @Override
  public Vertices vertices() {
    return bundle.vertices;
  }

  @Override
  public boolean takesOnlyTriangles() {
    return true;
  }

  @Override
  public void point(int vertex, int provoking, boolean back, float depthOffset) {
    if (points == null) {
      points = new PointSetup(bundle, draw);
    }
    points.add(vertex, provoking, back, depthOffset);
  }

  @Override
  public void restartStipple() {
    if (lines != null) {
      lines.restartStipple();
    }
  }

  @Override
  public void line(int start, int end, int provoking, boolean back, float depthOffset) {
    if (lines == null) {
      lines = new LineSetup(bundle, draw);
    }
    lines.add(start, end, provoking, back, depthOffset);
  }

  @Override
  public void triangle(int a, int b, int c, int provoking, boolean back, long area) {
    if (triangles == null) {
      triangles = new TriangleSetup(bundle, draw);
    }
    triangles.add(a, b, c, provoking, back, area);
  }

  @Override
  public void polygon(Outline outline, int provoking, boolean back) {
    for (int i = 2; i < outline.size(); i++) {
      int a = outline.vertex(0);
      int b = outline.vertex(i - 1);
      int c = outline.vertex(i);
      long area = Polygons.area(bundle.vertices.words, a, b, c);
      if (area != 0) {
        triangle(a, b, c, provoking, back, area);
      }
    }
  }
}
