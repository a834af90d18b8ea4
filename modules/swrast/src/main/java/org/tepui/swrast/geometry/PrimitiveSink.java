package org.tepui.swrast.geometry;

/**
 * Takes primitives that are clipped and culled. Flat colours come from {@code provoking}; {@code
 * depthOffset} is a polygon's, for its points and lines.
 */
interface PrimitiveSink {
  Vertices vertices();

  /** Whether filled polygons may come as triangles, cut only at the guard band. */
  boolean takesOnlyTriangles();

  void point(int vertex, int provoking, boolean back, float depthOffset);

  void restartStipple();

  void line(int start, int end, int provoking, boolean back, float depthOffset);

  /** Its area in subpixels is not zero. */
  void triangle(int a, int b, int c, int provoking, boolean back);

  void polygon(Outline outline, int provoking, boolean back);
}
