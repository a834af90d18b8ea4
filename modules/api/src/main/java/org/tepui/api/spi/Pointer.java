package org.tepui.api.spi;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A C {@code void*}. It is an offset into a bound buffer object, or client memory; a pointer from C
 * is both, and the GL state decides. Memory is addressed in bytes, and holds numbers little-endian.
 */
public abstract class Pointer {
  /** The size of memory whose end is not known. */
  public static final long UNKNOWN_SIZE = Long.MAX_VALUE;

  /** No memory, and the offset zero. */
  public static final Pointer NULL = new Offset(0);

  protected Pointer() {}

  /** An offset into a buffer object. */
  public static Pointer at(long offset) {
    return offset == 0 ? NULL : new Offset(offset);
  }

  /** The memory of a buffer of any type, from its present position. */
  public static Pointer to(@Nullable Buffer buffer) {
    return buffer == null ? NULL : new NioPointer(buffer);
  }

  /** The memory of an array. */
  public static Pointer to(byte[] bytes) {
    return new NioPointer(ByteBuffer.wrap(bytes));
  }

  public final boolean isNull() {
    return !hasMemory() && offset() == 0;
  }

  /** Whether it may be taken as an {@link #offset}. */
  public abstract boolean isOffset();

  /** Its value as an offset or a C address; 0 if it has none. */
  public abstract long offset();

  /** Whether it may be taken as client memory. */
  public final boolean hasMemory() {
    return !(this instanceof Offset);
  }

  /** The bytes up to a buffer's limit, or {@link #UNKNOWN_SIZE}; 0 if it has no memory. */
  public abstract long size();

  /**
   * The bytes that can be read, up to a buffer's capacity. This bounds pointers that GL keeps,
   * because the owner may move the limit afterwards.
   */
  public long reach() {
    return size();
  }

  /** Whether its memory is known to refuse writing. */
  public boolean isReadOnly() {
    return false;
  }

  /** The NIO buffer that it points into, positioned there, if it was made from one. */
  public @Nullable Buffer buffer() {
    return null;
  }

  /** The pointer so many bytes further on. */
  public final Pointer plus(long bytes) {
    if (!hasMemory()) {
      return at(offset() + bytes);
    }
    return bytes == 0 ? this : new ShiftedPointer(this, bytes);
  }

  /** Copies {@code length} bytes out, starting {@code at} bytes into the memory. */
  public abstract void get(long at, byte[] to, int offset, int length);

  /** Copies {@code length} bytes in, starting {@code at} bytes into the memory. */
  public abstract void put(long at, byte[] from, int offset, int length);

  /** Copies {@code count} words out, starting {@code at} bytes into the memory. */
  public void get(long at, int[] to, int offset, int count) {
    byte[] bytes = new byte[4 * count];
    get(at, bytes, 0, bytes.length);
    littleEndian(bytes).asIntBuffer().get(to, offset, count);
  }

  /** Copies {@code count} words in, starting {@code at} bytes into the memory. */
  public void put(long at, int[] from, int offset, int count) {
    byte[] bytes = new byte[4 * count];
    littleEndian(bytes).asIntBuffer().put(from, offset, count);
    put(at, bytes, 0, bytes.length);
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static final class Offset extends Pointer {
    private final long offset;

    Offset(long offset) {
      this.offset = offset;
    }

    @Override
    public boolean isOffset() {
      return true;
    }

    @Override
    public long offset() {
      return offset;
    }

    @Override
    public long size() {
      return 0;
    }

    @Override
    public void get(long at, byte[] to, int start, int length) {
      Objects.checkFromIndexSize(at, length, 0);
    }

    @Override
    public void put(long at, byte[] from, int start, int length) {
      Objects.checkFromIndexSize(at, length, 0);
    }
  }
}
