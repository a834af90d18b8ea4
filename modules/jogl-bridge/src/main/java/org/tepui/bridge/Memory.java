package org.tepui.bridge;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/**
 * A pointer argument as JOGL's natives take it. Memory that they cannot reach, or would misread, is
 * copied.
 *
 * @param base a direct buffer, an array, or null
 * @param offset in bytes
 * @param source the caller's memory, from its position
 * @param isCopy whether {@code base} is a direct copy of {@code source}
 */
record Memory(@Nullable Object base, int offset, @Nullable Buffer source, boolean isCopy) {
  private static final Memory NULL = new Memory(null, 0, null, false);

  /** Refuses a buffer with fewer than the elements that C code would touch. */
  static Memory of(Buffer buffer, long elements) {
    if (Objects.requireNonNull(buffer, "a buffer argument is null").remaining() < elements) {
      throw new IndexOutOfBoundsException(
          "the GL call needs %d values, but was given %d".formatted(elements, buffer.remaining()));
    }
    int size = elementBytes(buffer);
    if (buffer.hasArray()) {
      int offset = Math.multiplyExact(buffer.arrayOffset() + buffer.position(), size);
      return new Memory(buffer.array(), offset, buffer, false);
    }
    return buffer.isDirect() && order(buffer).equals(ByteOrder.nativeOrder())
        ? new Memory(buffer, Math.multiplyExact(buffer.position(), size), buffer, false)
        : copyOf(buffer);
  }

  static Memory orNull(@Nullable Buffer buffer, long elements) {
    return buffer == null ? NULL : of(buffer, elements);
  }

  static Memory orNull(Pointer pointer, long bytes) {
    Buffer buffer = pointer.buffer();
    if (buffer == null && !pointer.isNull()) {
      throw new IllegalArgumentException("the system's GL takes only NIO buffers in this call");
    }
    return buffer == null ? NULL : of(buffer, -Math.floorDiv(-bytes, elementBytes(buffer)));
  }

  /** A C string. */
  static Memory of(@Nullable String text) {
    return text == null
        ? NULL
        : of(ByteBuffer.wrap((text + '\0').getBytes(StandardCharsets.ISO_8859_1)), 0);
  }

  boolean isDirect() {
    return base instanceof Buffer;
  }

  /** The same memory, or a copy, at an address that does not move. */
  Memory direct() {
    return source == null || isDirect() ? this : copyOf(source);
  }

  /** Brings a copy up to date. */
  void refresh() {
    if (isCopy && base instanceof ByteBuffer copy) {
      byte[] bytes = new byte[copy.capacity()];
      Pointer.to(source).get(0, bytes, 0, bytes.length);
      copy.put(0, bytes);
    }
  }

  /** Hands what GL wrote into a copy on to the caller. */
  void writeBack() {
    if (isCopy && base instanceof ByteBuffer copy) {
      byte[] bytes = new byte[copy.capacity()];
      copy.get(0, bytes);
      Pointer.to(source).put(0, bytes, 0, bytes.length);
    }
  }

  private static Memory copyOf(Buffer buffer) {
    int bytes = Math.multiplyExact(buffer.remaining(), elementBytes(buffer));
    var memory = new Memory(ByteBuffer.allocateDirect(bytes), 0, buffer.slice(), true);
    memory.refresh();
    return memory;
  }

  private static int elementBytes(Buffer buffer) {
    if (buffer instanceof ByteBuffer) {
      return 1;
    } else if (buffer instanceof ShortBuffer || buffer instanceof CharBuffer) {
      return 2;
    }
    return buffer instanceof IntBuffer || buffer instanceof FloatBuffer ? 4 : 8;
  }

  private static ByteOrder order(Buffer buffer) {
    if (buffer instanceof FloatBuffer floats) {
      return floats.order();
    } else if (buffer instanceof IntBuffer ints) {
      return ints.order();
    } else if (buffer instanceof ShortBuffer shorts) {
      return shorts.order();
    } else if (buffer instanceof DoubleBuffer doubles) {
      return doubles.order();
    } else if (buffer instanceof LongBuffer longs) {
      return longs.order();
    }
    return buffer instanceof CharBuffer chars ? chars.order() : ByteOrder.nativeOrder();
  }
}
