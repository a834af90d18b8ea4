package org.tepui.capture.replay;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/**
 * Client memory that has the bytes which were recorded, and zeros elsewhere. It takes room only for
 * those, since it may stand for a huge buffer, or for C memory with no known end.
 */
final class ReplayedMemory extends Pointer {
  private static final int PAGE = 1 << 10;
  private static final byte[] ZEROS = new byte[PAGE];

  private final Map<Long, byte[]> pages = new HashMap<>();
  private long size;
  private long reach;
  private Supplier<ByteBuffer> allocator = () -> ByteBuffer.allocate(0);

  /** Takes over from the pages once a backend asks for real memory. */
  private @Nullable ByteBuffer whole;

  /** Gives it the lengths of the recorded pointer, and a way to get real memory. */
  ReplayedMemory shaped(long size, long reach, Supplier<ByteBuffer> allocator) {
    this.size = size;
    this.reach = reach;
    this.allocator = allocator;
    return this;
  }

  /** Takes recorded bytes. */
  void store(long at, byte[] bytes) {
    if (whole != null) {
      if (at < whole.capacity()) {
        whole.put((int) at, bytes, 0, Math.min(bytes.length, whole.capacity() - (int) at));
      }
      return;
    }
    for (int done = 0; done < bytes.length; ) {
      int within = (int) ((at + done) % PAGE);
      int length = Math.min(bytes.length - done, PAGE - within);
      byte[] page = pages.computeIfAbsent((at + done) / PAGE, unused -> new byte[PAGE]);
      System.arraycopy(bytes, done, page, within, length);
      done += length;
    }
  }

  @Override
  public Buffer buffer() {
    ByteBuffer real = whole;
    if (real == null) {
      real = allocator.get();
      whole = real;
      reach = real.capacity();
      pages.forEach((page, bytes) -> store(page * PAGE, bytes));
      pages.clear();
    }
    return real.duplicate();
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
    return size;
  }

  @Override
  public long reach() {
    return reach;
  }

  @Override
  public void get(long at, byte[] to, int offset, int length) {
    if (whole != null) {
      whole.get(Math.toIntExact(at), to, offset, length);
      return;
    }
    for (int done = 0; done < length; ) {
      int within = Math.floorMod(at + done, PAGE);
      int part = Math.min(length - done, PAGE - within);
      byte[] page = pages.getOrDefault(Math.floorDiv(at + done, PAGE), ZEROS);
      System.arraycopy(page, within, to, offset + done, part);
      done += part;
    }
  }

  /** Nothing reads what GL answers. */
  @Override
  public void put(long at, byte[] from, int offset, int length) {}

  @Override
  public void put(long at, int[] from, int offset, int count) {}
}
