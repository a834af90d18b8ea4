package org.tepui.api.state.eval;

import static org.tepui.api.state.eval.BezierMap.WIDTH;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.draw.FloatArrays;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Witness;

/** Draws a lattice of vertices as indexed quads, so that each is evaluated and shaded once. */
final class FilledMeshes {
  /** Bounds the memory of a mesh, and keeps its indices within 16 bits. */
  static final int MAX_VERTICES = 1 << 13;

  private final Pipeline pipeline;
  private final @Nullable VertexArray[] arrays = new VertexArray[Attributes.COUNT];
  private final byte[][] staged = new byte[Vertices.CHANNELS][0];

  /** A strip has no edge flags, so the current one must not hide the edges of these quads. */
  private final VertexArray allEdges = FloatArrays.constant(new float[] {1, 0, 0, 1}, 0);

  private Geometry.@Nullable Indices indices;
  private int indexedColumns;
  private int indexedRows;

  FilledMeshes(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Takes the numbers of vertices, each at least 2. */
  void draw(Vertices vertices, int columns, int rows) {
    arrays[Attributes.EDGE_FLAG] = allEdges;
    long supplied = 1L << Attributes.EDGE_FLAG;
    for (int channel = 0; channel < Vertices.CHANNELS; channel++) {
      boolean mapped = vertices.components(channel) > 0;
      int attribute = Vertices.attribute(channel);
      arrays[attribute] = mapped ? stage(vertices, channel, columns * rows) : null;
      supplied |= mapped ? 1L << attribute : 0;
    }
    int count = 4 * (columns - 1) * (rows - 1);
    DrawState state = pipeline.state(supplied);
    Witness witness = pipeline.witness();
    if (witness != null) {
      witness.expectDraws(List.of(new Witness.Source(witness.origin(), Topology.QUADS, count)));
    }
    pipeline.draw(state, Topology.QUADS, arrays, quads(columns, rows), 0, count);
  }

  private VertexArray stage(Vertices vertices, int channel, int count) {
    int stride = WIDTH * Float.BYTES;
    if (staged[channel].length < stride * count) {
      staged[channel] = new byte[stride * count];
    }
    littleEndian(staged[channel]).asFloatBuffer().put(vertices.values(channel), 0, WIDTH * count);
    return new VertexArray(
        Buffer.scratch(staged[channel]),
        0,
        stride,
        VertexArray.Component.FLOAT,
        vertices.components(channel),
        VertexArray.Scaling.NONE);
  }

  /** The quads of a strip between each two rows, each ending on the strip's provoking vertex. */
  private Geometry.Indices quads(int columns, int rows) {
    if (indices == null || columns != indexedColumns || rows != indexedRows) {
      byte[] array = new byte[4 * Short.BYTES * (columns - 1) * (rows - 1)];
      ByteBuffer bytes = littleEndian(array);
      for (int row = 0; row < rows - 1; row++) {
        for (int low = row * columns; low < (row + 1) * columns - 1; low++) {
          int high = low + columns;
          bytes.putShort((short) (low + 1)).putShort((short) low);
          bytes.putShort((short) high).putShort((short) (high + 1));
        }
      }
      indices = new Geometry.Indices(Buffer.of(array), 0, Short.BYTES);
      indexedColumns = columns;
      indexedRows = rows;
    }
    return indices;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
