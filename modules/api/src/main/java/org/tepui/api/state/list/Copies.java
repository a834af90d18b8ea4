package org.tepui.api.state.list;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Copies of the buffers that recorded calls point to. The caller has checked their lengths. */
public final class Copies {
  private Copies() {}

  public static IntBuffer of(IntBuffer values, long count) {
    return count <= 0
        ? IntBuffer.allocate(0)
        : IntBuffer.allocate((int) count).put(0, values, values.position(), (int) count);
  }

  public static FloatBuffer of(FloatBuffer values, long count) {
    return count <= 0
        ? FloatBuffer.allocate(0)
        : FloatBuffer.allocate((int) count).put(0, values, values.position(), (int) count);
  }

  public static DoubleBuffer of(DoubleBuffer values, long count) {
    return count <= 0
        ? DoubleBuffer.allocate(0)
        : DoubleBuffer.allocate((int) count).put(0, values, values.position(), (int) count);
  }
}
