package org.tepui.api.state.vertex;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;

/**
 * Joins neighbouring runs into indexed runs of separate lines or triangles, so that many short
 * strips cost one draw. It splits them as the renderer does, keeping each provoking vertex last.
 */
final class Merger {
  /** No run gives more indices than this for each of its vertices. */
  private static final int GROWTH = 3;

  /** From this length on, a run is worth a draw of its own. */
  private static final int LONG_RUN = 1024;

  /** Bounds the indices of one draw. */
  private static final int MAX_VERTICES = 1 << 20;

  private final ByteBuffer out;
  private final boolean flat;

  private Merger(int vertices, boolean flat) {
    this.out =
        ByteBuffer.allocate(Integer.BYTES * GROWTH * vertices).order(ByteOrder.LITTLE_ENDIAN);
    this.flat = flat;
  }

  /** Merges runs that have no indices. With flat shading a polygon's first vertex provokes. */
  static List<Run> merge(List<Run> runs, boolean flat) {
    List<Run> merged = new ArrayList<>();
    int start = 0;
    while (start < runs.size()) {
      Topology topology = Topologies.simplest(runs.get(start).topology());
      int end = start;
      int vertices = 0;
      while (end < runs.size() && vertices < MAX_VERTICES && joins(runs.get(end), topology)) {
        vertices += runs.get(end++).count();
      }
      end = Math.max(end, start + 1);
      merged.add(
          end - start == 1
              ? runs.get(start)
              : new Merger(vertices, flat).join(topology, runs.subList(start, end)));
      start = end;
    }
    return merged;
  }

  /** The corners of the points, lines or triangles of a run that starts at vertex 0. */
  static IntBuffer corners(Topology topology, int count) {
    Merger merger = new Merger(count, false);
    merger.split(topology, 0, count);
    return merger.out.flip().asIntBuffer();
  }

  private static boolean joins(Run run, Topology topology) {
    return run.count() < LONG_RUN && Topologies.simplest(run.topology()) == topology;
  }

  private Run join(Topology topology, List<Run> runs) {
    for (Run run : runs) {
      split(run.topology(), run.first(), run.first() + run.count());
    }
    var indices = new Geometry.Indices(Buffer.of(out.array()), 0, Integer.BYTES);
    return new Run(topology, indices, 0, out.position() / Integer.BYTES);
  }

  private void split(Topology topology, int first, int end) {
    switch (topology) {
      case POINTS, LINES, TRIANGLES -> {
        for (int v = first; v < end; v++) {
          out.putInt(v);
        }
      }
      case LINE_STRIP, LINE_LOOP -> {
        for (int v = first; v + 1 < end; v++) {
          out.putInt(v).putInt(v + 1);
        }
        if (topology == Topology.LINE_LOOP && end - first > 1) {
          out.putInt(end - 1).putInt(first);
        }
      }
      case TRIANGLE_STRIP -> {
        for (int v = first; v + 2 < end; v++) {
          int odd = (v - first) & 1;
          triangle(v + odd, v + 1 - odd, v + 2);
        }
      }
      case TRIANGLE_FAN, POLYGON -> fan(first, end, flat && topology == Topology.POLYGON);
      case QUADS -> {
        for (int v = first; v + 3 < end; v += 4) {
          quad(v, v + 1, v + 2, v + 3);
        }
      }
      case QUAD_STRIP -> {
        for (int v = first; v + 3 < end; v += 2) {
          quad(v + 2, v, v + 1, v + 3);
        }
      }
    }
  }

  private void fan(int hub, int end, boolean hubProvokes) {
    for (int v = hub + 1; v + 1 < end; v++) {
      if (hubProvokes) {
        triangle(v, v + 1, hub);
      } else {
        triangle(hub, v, v + 1);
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
