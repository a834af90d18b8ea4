package org.tepui.dropin.guest.standin;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.NullUnmarked;
import org.tepui.api.spi.Pointer;

/**
 * Turns the memory that JOGL hands its natives, an array or a direct buffer with an offset in
 * bytes, into what the entry points take. Null stays null.
 *
 * <p>C code never sees a buffer's limit, and programs come to rely on that, so all of a buffer's
 * capacity is passed on.
 */
@NullUnmarked
final class Arguments {
  private Arguments() {}

  static ByteBuffer bytes(Object base, int offset) {
    return base instanceof byte[] array
        ? ByteBuffer.wrap(array).position(offset)
        : (ByteBuffer) whole(base);
  }

  static ShortBuffer shorts(Object base, int offset) {
    return base instanceof short[] array
        ? ShortBuffer.wrap(array).position(offset / Short.BYTES)
        : (ShortBuffer) whole(base);
  }

  static IntBuffer ints(Object base, int offset) {
    return base instanceof int[] array
        ? IntBuffer.wrap(array).position(offset / Integer.BYTES)
        : (IntBuffer) whole(base);
  }

  static FloatBuffer floats(Object base, int offset) {
    return base instanceof float[] array
        ? FloatBuffer.wrap(array).position(offset / Float.BYTES)
        : (FloatBuffer) whole(base);
  }

  static DoubleBuffer doubles(Object base, int offset) {
    return base instanceof double[] array
        ? DoubleBuffer.wrap(array).position(offset / Double.BYTES)
        : (DoubleBuffer) whole(base);
  }

  static Pointer pointer(Object base, int offset) {
    if (base instanceof byte[]) {
      return Pointer.to(bytes(base, offset));
    } else if (base instanceof short[]) {
      return Pointer.to(shorts(base, offset));
    } else if (base instanceof int[]) {
      return Pointer.to(ints(base, offset));
    } else if (base instanceof float[]) {
      return Pointer.to(floats(base, offset));
    } else if (base instanceof double[]) {
      return Pointer.to(doubles(base, offset));
    } else if (base instanceof char[] array) {
      return Pointer.to(CharBuffer.wrap(array).position(offset / Character.BYTES));
    } else if (base instanceof long[] array) {
      return Pointer.to(LongBuffer.wrap(array).position(offset / Long.BYTES));
    }
    return Pointer.to(whole(base));
  }

  /** A C string of the given length, or up to its zero if that is negative. */
  static String text(Object base, int offset, int length) {
    ByteBuffer bytes = bytes(base, offset);
    if (bytes == null) {
      return null;
    }
    ByteBuffer rest = bytes.slice();
    int end = Math.max(length, 0);
    while (length < 0 && end < rest.limit() && rest.get(end) != 0) {
      end++;
    }
    return StandardCharsets.ISO_8859_1.decode(rest.slice(0, end)).toString();
  }

  /** A direct buffer, whose offset is its position. */
  private static Buffer whole(Object base) {
    var buffer = (Buffer) base;
    return buffer == null || buffer.limit() == buffer.capacity()
        ? buffer
        : buffer.duplicate().limit(buffer.capacity());
  }
}
