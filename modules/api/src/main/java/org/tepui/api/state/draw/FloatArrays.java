package org.tepui.api.state.draw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.VertexArray;

/** Vertex arrays of four floats, for vertices that the state tracker makes. */
public final class FloatArrays {
  private FloatArrays() {}

  /** A copy of some floats. */
  public static Buffer buffer(float[] values, int offset, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values, offset, count);
    return Buffer.of(bytes.array());
  }

  /** The offset and the stride count floats. */
  public static VertexArray of(Buffer buffer, int offset, int stride) {
    return new VertexArray(
        buffer,
        (long) Float.BYTES * offset,
        Float.BYTES * stride,
        VertexArray.Component.FLOAT,
        4,
        VertexArray.Scaling.NONE);
  }
}
