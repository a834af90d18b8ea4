package org.tepui.api.state.history;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.pipe.VertexArray.Component;
import org.tepui.api.pipe.VertexArray.Scaling;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.vertex.Topologies;

/**
 * Cuts a draw into units that can be drawn alone. A <i>piece</i> is a point, a line segment or a
 * triangle; merging draws keeps their number and order. A unit is one piece, or a whole polygon
 * where polygons are outlined.
 */
final class Pieces {
  private final Geometry whole;
  private final Topology simplest;
  private final boolean outlined;

  /** For each corner of each piece, which of the draw's vertices it is. */
  private final IntBuffer corners;

  Pieces(Geometry whole, Rasterizer rasterizer) {
    this.whole = whole;
    simplest = Topologies.simplest(whole.topology());
    outlined = simplest == Topology.TRIANGLES && Pipeline.outlines(rasterizer);
    corners = Topologies.split(whole.topology(), whole.count());
  }

  static int count(Topology topology, int vertices) {
    int count =
        switch (topology) {
          case POINTS -> vertices;
          case LINES -> vertices / 2;
          case LINE_LOOP -> vertices > 1 ? vertices : 0;
          case LINE_STRIP -> vertices - 1;
          case TRIANGLES -> vertices / 3;
          case TRIANGLE_STRIP, TRIANGLE_FAN, POLYGON -> vertices - 2;
          case QUADS -> vertices / 4 * 2;
          case QUAD_STRIP -> (vertices - 2) / 2 * 2;
        };
    return Math.max(count, 0);
  }

  /** The pieces of each primitive. */
  static int perPrimitive(Topology topology, int vertices) {
    return switch (topology) {
      case QUADS, QUAD_STRIP -> 2;
      case POLYGON -> vertices - 2;
      default -> 1;
    };
  }

  boolean areOutlined() {
    return outlined;
  }

  int units() {
    return count(whole.topology(), whole.count()) / perUnit();
  }

  int perUnit() {
    return outlined ? perPrimitive(whole.topology(), whole.count()) : 1;
  }

  /** Units {@code from} up to {@code to}, with their corners in the order that the draw has. */
  Geometry range(int from, int to) {
    Topology topology = whole.topology();
    if (outlined && topology == Topology.POLYGON) {
      return whole;
    } else if (outlined && topology == Topology.QUAD_STRIP) {
      return slice(topology, 2 * from, 2 * (to - from) + 2);
    } else if (outlined && topology == Topology.QUADS) {
      return slice(topology, 4 * from, 4 * (to - from));
    }
    int size = Topologies.separateSize(simplest);
    int[] vertices = new int[size * (to - from)];
    Arrays.setAll(vertices, i -> vertex(corners.get(size * from + i)));
    // A polygon takes its flat colour from its first vertex; only separate triangles have flags.
    return indexed(
        topology == Topology.POLYGON && to - from == 1 ? topology : simplest,
        vertices,
        topology == Topology.TRIANGLES ? whole.edgeFlags() : null);
  }

  /** The first segments of a line strip or loop. */
  Geometry segments(int count) {
    return count == whole.count() ? whole : slice(Topology.LINE_STRIP, 0, count + 1);
  }

  /** An outlined unit once for each boundary edge, with all its other edges hidden. */
  List<Geometry> edges(int unit) {
    Topology topology = whole.topology();
    int[] positions =
        switch (topology) {
          case POLYGON -> IntStream.range(0, whole.count()).toArray();
          case QUADS -> IntStream.range(4 * unit, 4 * unit + 4).toArray();
          case QUAD_STRIP -> new int[] {2 * unit + 2, 2 * unit, 2 * unit + 1, 2 * unit + 3};
          default -> IntStream.range(3 * unit, 3 * unit + 3).map(corners::get).toArray();
        };
    int[] vertices = Arrays.stream(positions).map(this::vertex).toArray();
    boolean flagged = topology == Topology.POLYGON || Topologies.separateSize(topology) > 0;
    Topology separate = flagged ? topology : vertices.length == 4 ? Topology.QUADS : simplest;
    Geometry polygon = indexed(separate, vertices, null);
    List<Geometry> edges = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      // A quad of a strip is turned to keep its provoking vertex last, and starts at its second.
      int vertex = vertices[topology == Topology.QUAD_STRIP ? (i + 1) % 4 : i];
      VertexArray flags = onlyFlagOf(vertex, flagged ? whole.edgeFlags() : null);
      edges.add(
          new Geometry(separate, whole.arrays(), flags, polygon.indices(), 0, vertices.length));
    }
    return edges;
  }

  /** An array that holds the flag of one vertex. The others lie outside it, and so read as 0. */
  private static VertexArray onlyFlagOf(int vertex, @Nullable VertexArray flags) {
    byte[] flag = {1};
    Component type = Component.UNSIGNED_BYTE;
    if (flags != null) {
      byte[] all = flags.buffer().bytes();
      long at = flags.offset() + (long) vertex * flags.stride();
      type = flags.component();
      flag = new byte[type.bytes()];
      if (at >= 0 && at + flag.length <= all.length) {
        System.arraycopy(all, (int) at, flag, 0, flag.length);
      }
    }
    long offset = -(long) vertex * flag.length;
    return new VertexArray(Buffer.of(flag), offset, flag.length, type, 1, Scaling.NONE);
  }

  /** The number in the arrays of one of the draw's vertices. */
  private int vertex(int position) {
    Geometry.Indices indices = whole.indices();
    if (indices == null) {
      return whole.first() + position;
    }
    byte[] bytes = indices.buffer().bytes();
    int at = indices.offset() + (whole.first() + position) * indices.bytes();
    int vertex = 0;
    for (int i = 0; i < indices.bytes(); i++) {
      vertex |= (bytes[at + i] & 0xFF) << (Byte.SIZE * i);
    }
    return vertex;
  }

  private Geometry slice(Topology topology, int first, int count) {
    return new Geometry(
        topology, whole.arrays(), whole.edgeFlags(), whole.indices(), whole.first() + first, count);
  }

  private Geometry indexed(Topology topology, int[] vertices, @Nullable VertexArray edgeFlags) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * vertices.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(vertices);
    var indices = new Geometry.Indices(Buffer.of(bytes.array()), 0, Integer.BYTES);
    return new Geometry(topology, whole.arrays(), edgeFlags, indices, 0, vertices.length);
  }
}
