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
    return put(values, offset, count, Buffer.of(new byte[Float.BYTES * count]));
  }

  /** Copies some floats to the start of a buffer, and returns that. */
  public static Buffer put(float[] values, int offset, int count, Buffer to) {
    ByteBuffer bytes = ByteBuffer.wrap(to.edit()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values, offset, count);
    return to;
  }

  /** A copy of four floats, as the array that gives them to every vertex. */
  public static VertexArray constant(float[] values, int offset) {
    byte[] bytes = new byte[4 * Float.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      int word = Float.floatToRawIntBits(values[offset + i / Float.BYTES]);
      bytes[i] = (byte) (word >> (Byte.SIZE * (i % Float.BYTES)));
    }
    return of(Buffer.of(bytes), 0, 0);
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
