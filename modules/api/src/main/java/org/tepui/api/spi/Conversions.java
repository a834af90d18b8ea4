package org.tepui.api.spi;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** The conversions that the lowerings in the entry-point table use (GL 2.1, table 2.9). */
final class Conversions {
  private Conversions() {}

  static float unorm(byte c) {
    return unsigned(c) / 255f;
  }

  static float unorm(short c) {
    return unsigned(c) / 65535f;
  }

  static float unorm(int c) {
    return (float) (Integer.toUnsignedLong(c) / 4294967295.0);
  }

  static float snorm(byte c) {
    return (2 * c + 1) / 255f;
  }

  static float snorm(short c) {
    return (2 * c + 1) / 65535f;
  }

  static float snorm(int c) {
    return (float) ((2.0 * c + 1) / 4294967295.0);
  }

  static float unsigned(byte c) {
    return Byte.toUnsignedInt(c);
  }

  static float unsigned(short c) {
    return Short.toUnsignedInt(c);
  }

  static float unsigned(int c) {
    return (float) Integer.toUnsignedLong(c);
  }

  static FloatBuffer floats(DoubleBuffer values, int count) {
    float[] floats = new float[count];
    for (int i = 0; i < count; i++) {
      floats[i] = (float) values.get(index(values, i));
    }
    return FloatBuffer.wrap(floats);
  }

  /** The absolute index of an argument's element. */
  static int index(java.nio.Buffer values, int element) {
    if (element >= values.remaining()) {
      throw new IndexOutOfBoundsException(
          "the GL call needs more than the " + values.remaining() + " values that it was given");
    }
    return values.position() + element;
  }
}
