package org.tepui.api.spi;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/** Client memory in an NIO buffer. A typed buffer's values count, whatever its byte order. */
final class NioPointer extends Pointer {
  /** The whole buffer, from zero to its capacity. */
  private final Buffer all;

  private final int position;
  private final int limit;

  /** The base-2 logarithm of an element's size in bytes. */
  private final int shift;

  NioPointer(Buffer buffer) {
    all = buffer.duplicate().clear();
    position = buffer.position();
    limit = buffer.limit();
    if (all instanceof ByteBuffer bytes) {
      bytes.order(ByteOrder.LITTLE_ENDIAN);
      shift = 0;
    } else if (all instanceof ShortBuffer || all instanceof CharBuffer) {
      shift = 1;
    } else {
      shift = all instanceof IntBuffer || all instanceof FloatBuffer ? 2 : 3;
    }
  }

  @Override
  public boolean isOffset() {
    return false;
  }

  @Override
  public long offset() {
    return 0;
  }

  @Override
  public long size() {
    return (long) (limit - position) << shift;
  }

  @Override
  public long reach() {
    return (long) (all.capacity() - position) << shift;
  }

  @Override
  public boolean isReadOnly() {
    return all.isReadOnly();
  }

  @Override
  public Buffer buffer() {
    Buffer view = all.duplicate().limit(limit).position(position);
    return view instanceof ByteBuffer bytes ? bytes.order(ByteOrder.LITTLE_ENDIAN) : view;
  }

  @Override
  public void get(long at, byte[] to, int offset, int length) {
    if (all instanceof ByteBuffer bytes) {
      bytes.get(index(at), to, offset, length);
    } else if (excess(at | length) == 0) {
      transfer(at, ByteBuffer.wrap(to, offset, length), false);
    } else {
      System.arraycopy(elementsAround(at, length), excess(at), to, offset, length);
    }
  }

  @Override
  public void put(long at, byte[] from, int offset, int length) {
    if (all instanceof ByteBuffer bytes) {
      bytes.put(index(at), from, offset, length);
    } else if (excess(at | length) == 0) {
      transfer(at, ByteBuffer.wrap(from, offset, length), true);
    } else {
      byte[] elements = elementsAround(at, length);
      System.arraycopy(from, offset, elements, excess(at), length);
      transfer(at, ByteBuffer.wrap(elements), true);
    }
  }

  @Override
  public void get(long at, int[] to, int offset, int count) {
    IntBuffer words = words(at, count);
    if (words == null) {
      super.get(at, to, offset, count);
    } else {
      words.get(to, offset, count);
    }
  }

  @Override
  public void put(long at, int[] from, int offset, int count) {
    IntBuffer words = words(at, count);
    if (words == null) {
      super.put(at, from, offset, count);
    } else {
      words.put(from, offset, count);
    }
  }

  /** A view of the memory as words, where NIO offers one. */
  private @Nullable IntBuffer words(long at, int count) {
    if (all instanceof ByteBuffer bytes) {
      return bytes.slice(index(at), 4 * count).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    }
    return all instanceof IntBuffer ints && excess(at) == 0 ? ints.slice(index(at), count) : null;
  }

  /** A copy of the whole elements that hold a range of bytes. */
  private byte[] elementsAround(long at, int length) {
    int end = excess(at) + length;
    byte[] elements = new byte[end + excess(-end)];
    transfer(at, ByteBuffer.wrap(elements), false);
    return elements;
  }

  /** Copies whole elements between a typed buffer and bytes. */
  private void transfer(long at, ByteBuffer bytes, boolean inwards) {
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    Buffer elements = all.slice(index(at), bytes.remaining() >> shift);
    if (elements instanceof FloatBuffer floats) {
      FloatBuffer view = bytes.asFloatBuffer();
      (inwards ? floats : view).put(inwards ? view : floats);
    } else if (elements instanceof IntBuffer ints) {
      IntBuffer view = bytes.asIntBuffer();
      (inwards ? ints : view).put(inwards ? view : ints);
    } else if (elements instanceof ShortBuffer shorts) {
      ShortBuffer view = bytes.asShortBuffer();
      (inwards ? shorts : view).put(inwards ? view : shorts);
    } else if (elements instanceof CharBuffer chars) {
      CharBuffer view = bytes.asCharBuffer();
      (inwards ? chars : view).put(inwards ? view : chars);
    } else if (elements instanceof DoubleBuffer doubles) {
      DoubleBuffer view = bytes.asDoubleBuffer();
      (inwards ? doubles : view).put(inwards ? view : doubles);
    } else if (elements instanceof LongBuffer longs) {
      LongBuffer view = bytes.asLongBuffer();
      (inwards ? longs : view).put(inwards ? view : longs);
    }
  }

  /** The element that holds a byte. */
  private int index(long at) {
    return Math.toIntExact(position + (at >> shift));
  }

  /** How far a byte lies into its element. */
  private int excess(long at) {
    return (int) at & ((1 << shift) - 1);
  }
}
