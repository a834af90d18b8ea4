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
  /** So far before a primitive's start that it stands for the very first vertex. */
  private static final int HUB = Integer.MIN_VALUE;

  private static final int[] TRIANGLES = {0, 1, 2, 2, 0, 1, 2, 2};
  private static final int[] STRIP = {0, 1, 2, 2, 1, 0, 2, 2};
  private static final int[] FAN = {HUB, 1, 2, 2, HUB, 1, 2, 2};
  private static final int[] POLYGON = {HUB, 1, 2, HUB, HUB, 1, 2, HUB};
  private static final int[] QUADS = {0, 1, 3, 3, 1, 2, 3, 3, 0, 1, 3, 3, 1, 2, 3, 3};
  private static final int[] QUAD_STRIP = {2, 0, 3, 3, 0, 1, 3, 3, 2, 0, 3, 3, 0, 1, 3, 3};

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

  /**
   * The triangles of an even primitive, then those of an odd one. Each is its three corners and its
   * provoking vertex, counted from the primitive's start.
   */
  static int[] trianglesOf(Topology topology) {
    return switch (topology) {
      case TRIANGLE_STRIP -> STRIP;
      case TRIANGLE_FAN -> FAN;
      case POLYGON -> POLYGON;
      case QUADS -> QUADS;
      case QUAD_STRIP -> QUAD_STRIP;
      default -> TRIANGLES;
    };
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

  /** False for a polygon that is drawn as its outline, which takes all of it to tell its face. */
  static boolean isDivisible(Topology topology, Rasterizer rasterizer) {
    return topology != Topology.POLYGON || Polygons.areFilled(rasterizer);
  }

  /** Whether each part of a draw must wait for the one before, as a stipple runs through them. */
  public static boolean isSequential(Topology topology, Rasterizer rasterizer) {
    return (topology == Topology.LINE_LOOP || topology == Topology.LINE_STRIP)
        && rasterizer.lines().stipplePattern() != Rasterizer.Lines.SOLID;
  }
}
