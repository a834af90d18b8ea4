package org.tepui.api.state.vertex;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;

/**
 * Lists the corners of the separate points, lines or triangles that runs of vertices come down to.
 * It splits them as the renderer does, keeping each provoking vertex last.
 */
final class Splitter {
  /** No run gives more indices than this for each of its vertices. */
  private static final int GROWTH = 3;

  private final ByteBuffer out;
  private final boolean flat;

  /** For so many vertices in all. With flat shading a polygon's first vertex provokes. */
  Splitter(int vertices, boolean flat) {
    this.out =
        ByteBuffer.allocate(Integer.BYTES * GROWTH * vertices).order(ByteOrder.LITTLE_ENDIAN);
    this.flat = flat;
  }

  /** The corners so far. */
  IntBuffer corners() {
    return out.flip().asIntBuffer();
  }

  /** The corners so far, as an indexed run. */
  Run toRun(Topology simplest) {
    var indices = new Geometry.Indices(Buffer.of(out.array()), 0, Integer.BYTES);
    return new Run(simplest, indices, 0, out.position() / Integer.BYTES);
  }

  void split(Topology topology, int first, int end) {
    switch (topology) {
      case POINTS, LINES, TRIANGLES -> {
        for (int v = first; v < end; v++) {
          out.putInt(v);
        }
      }
      case LINE_STRIP, LINE_LOOP -> {
        for (int v = first; v < end - 1; v++) {
          out.putInt(v).putInt(v + 1);
        }
        if (topology == Topology.LINE_LOOP && end - first > 1) {
          out.putInt(end - 1).putInt(first);
        }
      }
      case TRIANGLE_STRIP -> {
        for (int v = first; v < end - 2; v++) {
          int odd = (v - first) & 1;
          triangle(v + odd, v + 1 - odd, v + 2);
        }
      }
      case TRIANGLE_FAN, POLYGON -> fan(first, end, flat && topology == Topology.POLYGON);
      case QUADS -> {
        for (int v = first; v < end - 3; v += 4) {
          quad(v, v + 1, v + 2, v + 3);
        }
      }
      case QUAD_STRIP -> {
        for (int v = first; v < end - 3; v += 2) {
          quad(v + 2, v, v + 1, v + 3);
        }
      }
    }
  }

  private void fan(int hub, int end, boolean hubProvokes) {
    for (int v = hub; v < end - 2; v++) {
      if (hubProvokes) {
        triangle(v + 1, v + 2, hub);
      } else {
        triangle(hub, v + 1, v + 2);
      }
    }
  }

  private void quad(int a, int b, int c, int d) {
    triangle(a, b, d);
    triangle(b, c, d);
  }

  private void triangle(int a, int b, int c) {
    out.putInt(a).putInt(b).putInt(c);
  }
}
