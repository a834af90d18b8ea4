package org.tepui.swrast.geometry;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Topology;

/**
 * How a topology takes its vertices. A polygon counts as a fan of triangles, so that it can be cut
 * into parts like the rest.
 *
 * @param size the vertices of one primitive
 * @param step how far the next one starts after it
 */
public record Assembly(int size, int step) {
  private static final Assembly[] BY_TOPOLOGY = new Assembly[Topology.values().length];

  static {
    for (Topology topology : Topology.values()) {
      BY_TOPOLOGY[topology.ordinal()] =
          switch (topology) {
            case POINTS -> new Assembly(1, 1);
            case LINES -> new Assembly(2, 2);
            case LINE_LOOP, LINE_STRIP -> new Assembly(2, 1);
            case TRIANGLES -> new Assembly(3, 3);
            case TRIANGLE_STRIP, TRIANGLE_FAN, POLYGON -> new Assembly(3, 1);
            case QUADS -> new Assembly(4, 4);
            case QUAD_STRIP -> new Assembly(4, 2);
          };
    }
  }

  public static Assembly of(Topology topology) {
    return BY_TOPOLOGY[topology.ordinal()];
  }

  public static int primitives(Topology topology, int vertices) {
    Assembly assembly = of(topology);
    if (vertices < assembly.size) {
      return 0;
    }
    return topology == Topology.LINE_LOOP
        ? vertices
        : (vertices - assembly.size) / assembly.step + 1;
  }

  /**
   * False where a primitive depends on those before it: for a stipple, or for a polygon's outline.
   */
  public static boolean isDivisible(Topology topology, Rasterizer rasterizer) {
    return switch (topology) {
      case LINE_LOOP, LINE_STRIP -> rasterizer.lines().stipplePattern() == Rasterizer.Lines.SOLID;
      case POLYGON -> Polygons.areFilled(rasterizer);
      default -> true;
    };
  }
}
