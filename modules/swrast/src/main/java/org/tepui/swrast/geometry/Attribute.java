package org.tepui.swrast.geometry;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.tepui.api.pipe.VertexArray;

/**
 * A vertex array in memory that will not change.
 *
 * @param offset where vertex 0 would start
 * @param first with {@code last}, the vertices that exist
 */
record Attribute(VertexArray format, byte[] bytes, long offset, long first, long last) {
  /** A list of vertices is read in groups of so many, and must go on to the end of its last. */
  static final int AT_ONCE = 4;

  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);

  /**
   * The array whose vertex 0 is at {@code offset}, as far as it lies from {@code from} to {@code
   * to}.
   */
  static Attribute within(VertexArray format, byte[] bytes, long offset, int from, int to) {
    long room = to - offset - sizeOf(format);
    int stride = format.stride();
    if (stride == 0) {
      return new Attribute(
          format, bytes, offset, 0, offset >= from && room >= 0 ? Integer.MAX_VALUE : -1);
    }
    long first = Math.max(0, -Math.floorDiv(offset - from, stride));
    return new Attribute(format, bytes, offset, first, Math.floorDiv(room, stride));
  }

  static int sizeOf(VertexArray format) {
    return format.size() * format.component().bytes();
  }

  /**
   * Reads one component of a list of vertices.
   *
   * @param exist whether all of them are known to exist
   */
  void read(int component, int[] vertices, int from, int count, boolean exist, float[] to, int at) {
    int stride = format.stride();
    // These wrap if need be, and wrap back for the vertices that exist.
    int start = (int) offset + component * format.component().bytes();
    if (component >= format.size() || (stride == 0 && exist)) {
      Arrays.fill(to, at, at + count, read(component, vertices[from]));
    } else if (exist && format.component() == VertexArray.Component.FLOAT) {
      for (int i = from, out = at; i < from + count; i += AT_ONCE, out += AT_ONCE) {
        to[out] = floatAt(start + vertices[i] * stride);
        to[out + 1] = floatAt(start + vertices[i + 1] * stride);
        to[out + 2] = floatAt(start + vertices[i + 2] * stride);
        to[out + 3] = floatAt(start + vertices[i + 3] * stride);
      }
    } else if (exist && format.component() == VertexArray.Component.UNSIGNED_BYTE) {
      float divisor = isNormalized() ? 255 : 1;
      for (int i = 0; i < count; i++) {
        to[at + i] = (bytes[start + vertices[from + i] * stride] & 0xFF) / divisor;
      }
    } else {
      for (int i = 0; i < count; i++) {
        to[at + i] = read(component, vertices[from + i]);
      }
    }
  }

  float read(int component, int vertex) {
    if (component >= format.size() || vertex < first || vertex > last) {
      return component == 3 ? 1 : 0;
    }
    int at = (int) offset + vertex * format.stride() + component * format.component().bytes();
    return switch (format.component()) {
      case BYTE -> signed(bytes[at], 0xFF);
      case UNSIGNED_BYTE -> unsigned(bytes[at], 0xFF);
      case SHORT -> signed(shortAt(bytes, at), 0xFFFF);
      case UNSIGNED_SHORT -> unsigned(shortAt(bytes, at), 0xFFFF);
      case INT -> signed(intAt(bytes, at), 0xFFFFFFFFL);
      case UNSIGNED_INT -> unsigned(intAt(bytes, at), 0xFFFFFFFFL);
      case FIXED -> intAt(bytes, at) / 65536f;
      case FLOAT -> floatAt(at);
      case DOUBLE ->
          (float)
              Double.longBitsToDouble(
                  (long) intAt(bytes, at + 4) << 32 | Integer.toUnsignedLong(intAt(bytes, at)));
    };
  }

  private float floatAt(int at) {
    return Float.intBitsToFloat(intAt(bytes, at));
  }

  private float signed(int value, long range) {
    return isNormalized() ? (2f * value + 1) / range : value;
  }

  private float unsigned(int value, long range) {
    return isNormalized() ? (float) (value & range) / range : (float) (value & range);
  }

  private boolean isNormalized() {
    return format.scaling() == VertexArray.Scaling.NORMALIZED;
  }

  static short shortAt(byte[] bytes, int at) {
    return (short) SHORTS.get(bytes, at);
  }

  static int intAt(byte[] bytes, int at) {
    return (int) INTS.get(bytes, at);
  }

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
  }
}
