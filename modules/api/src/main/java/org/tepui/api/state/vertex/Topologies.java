package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.tepui.api.pipe.Topology;
import org.tepui.api.state.frame.Choices;

/** The primitive modes. */
public final class Topologies {
  public static final Choices<Topology> ALL =
      Choices.of(
              Topology.values(),
              GL_POINTS,
              GL_LINES,
              GL_LINE_LOOP,
              GL_LINE_STRIP,
              GL_TRIANGLES,
              GL_TRIANGLE_STRIP,
              GL_TRIANGLE_FAN,
              GL_QUADS,
              GL_QUAD_STRIP,
              GL_POLYGON)
          .naming("GL_POINTS", "GL_LINES");

  private Topologies() {}

  /** The vertices of each primitive where primitives share none; otherwise 0. */
  public static int separateSize(Topology topology) {
    return switch (topology) {
      case POINTS -> 1;
      case LINES -> 2;
      case TRIANGLES -> 3;
      case QUADS -> 4;
      default -> 0;
    };
  }

  /** Splits vertices into {@link #simplest} primitives, and gives their corners, counted from 0. */
  public static IntBuffer split(Topology topology, int vertices) {
    Splitter splitter = new Splitter(vertices, false);
    splitter.split(topology, 0, vertices);
    return splitter.corners();
  }

  /** The points, separate lines or separate triangles that a topology comes down to. */
  public static Topology simplest(Topology topology) {
    return switch (topology) {
      case POINTS -> Topology.POINTS;
      case LINES, LINE_LOOP, LINE_STRIP -> Topology.LINES;
      default -> Topology.TRIANGLES;
    };
  }
}
