package org.tepui.capture.format;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;
import org.tepui.api.spi.Pointer;

/**
 * A typed array that a call was given.
 *
 * @param room how many elements it had, as far as the call could care
 * @param bytes the first of them, little-endian: all of an input, and of an output what GL filled
 */
public record Elements(Type type, int room, byte[] bytes) {
  /** Copies from a buffer's position on. Both numbers are cut to what the buffer has. */
  public static Elements of(Buffer buffer, long count, long room) {
    Type type = typeOf(buffer);
    int kept = (int) Math.max(0, Math.min(room, buffer.remaining()));
    // More than a record holds would be refused in any case.
    long length = Math.min(Math.min(count, kept) * type.elementBytes, Format.MAX_CHUNK);
    byte[] bytes = new byte[(int) Math.max(0, length)];
    Pointer.to(buffer).get(0, bytes, 0, bytes.length);
    return new Elements(type, kept, bytes);
  }

  /** How many elements are known. */
  public int count() {
    return bytes.length / type.elementBytes;
  }

  /** A known element, boxed as its own type. */
  public Number get(int index) {
    ByteBuffer values = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int at = index * type.elementBytes;
    return switch (type) {
      case SHORTS -> values.getShort(at);
      case INTS -> values.getInt(at);
      case FLOATS -> values.getFloat(at);
      case DOUBLES -> values.getDouble(at);
      default -> values.get(at);
    };
  }

  public boolean contains(int value) {
    return IntStream.range(0, count()).anyMatch(i -> get(i).intValue() == value);
  }

  /** A new buffer of zeros whose limit is the room, with so many elements to spare beyond it. */
  public Buffer blank(int spare) {
    int capacity = room + spare;
    Buffer buffer =
        switch (type) {
          case SHORTS -> ShortBuffer.allocate(capacity);
          case INTS -> IntBuffer.allocate(capacity);
          case FLOATS -> FloatBuffer.allocate(capacity);
          case DOUBLES -> DoubleBuffer.allocate(capacity);
          default -> ByteBuffer.allocate(capacity);
        };
    return buffer.limit(room);
  }

  /** A new buffer of just the known elements. */
  public Buffer toBuffer() {
    Buffer buffer = new Elements(type, count(), bytes).blank(0);
    Pointer.to(buffer).put(0, bytes, 0, bytes.length);
    return buffer;
  }

  private static Type typeOf(Buffer buffer) {
    if (buffer instanceof FloatBuffer) {
      return Type.FLOATS;
    } else if (buffer instanceof IntBuffer) {
      return Type.INTS;
    } else if (buffer instanceof DoubleBuffer) {
      return Type.DOUBLES;
    }
    return buffer instanceof ShortBuffer ? Type.SHORTS : Type.BYTES;
  }
}
