package org.tepui.capture.record;

import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;
import org.tepui.capture.format.Address;
import org.tepui.capture.format.Event;

/**
 * Client memory that notes which of its bytes a backend reads, so that a capture holds just those.
 * Working them out instead would repeat the rules of pixel storage and vertex fetching, and would
 * follow the stale pointers that C programs leave in arrays that no shader reads.
 */
final class WatchedMemory extends Pointer {
  /** Ranges this close are stored as one. It is less than a page, so the gap can be read too. */
  private static final int GAP = 64;

  private record Range(long start, long end) {}

  private final Pointer memory;
  private final long id;
  private final long bound;
  private final Consumer<WatchedMemory> onFirstRead;
  private final List<Range> read = new ArrayList<>();
  private long used;
  private boolean exposed;

  /**
   * Watches memory.
   *
   * @param id as in {@link Address.Block}
   * @param bound the most bytes that a call to which it is lent uses
   * @param onFirstRead hears when there is something to {@link #drain}
   */
  WatchedMemory(Pointer memory, long id, long bound, Consumer<WatchedMemory> onFirstRead) {
    this.memory = memory;
    this.id = id;
    this.bound = bound;
    this.onFirstRead = onFirstRead;
  }

  /** The program's own pointer. */
  Pointer unwatched() {
    return memory;
  }

  /** Whether the backend has taken the memory itself, and so reads it unseen. */
  boolean isExposed() {
    return exposed;
  }

  /** A pointer from C that was lent and never followed is an offset, if it can be one. */
  Address address() {
    boolean small = isOffset() && offset() >= 0 && offset() <= Integer.MAX_VALUE;
    return id < 0 && used == 0 && small
        ? new Address.Offset(offset())
        : new Address.Block(id, size(), reach(), used);
  }

  /** Notes that GL reads a range, as far as that exists. */
  synchronized void noteRead(long start, long length) {
    long end = start + Math.min(length, reach() - start);
    if (start < 0 || end <= start) {
      return;
    }
    if (read.isEmpty()) {
      onFirstRead.accept(this);
    }
    join(read, new Range(start, end));
    used = Math.max(used, end);
  }

  /** Hands over the bytes that have been read since the last time. */
  synchronized void drain(Consumer<Event> to) {
    read.sort(Comparator.comparingLong(Range::start));
    List<Range> joined = new ArrayList<>();
    read.forEach(range -> join(joined, range));
    read.clear();
    for (Range range : joined) {
      for (long at = range.start; at < range.end; at += Event.PIECE) {
        byte[] piece = new byte[(int) Math.min(Event.PIECE, range.end - at)];
        memory.get(at, piece, 0, piece.length);
        to.accept(new Event.Memory(id, at, piece));
      }
    }
  }

  /** After a call to which it was lent: one that took the memory itself may have used all of it. */
  void settle(boolean output) {
    long bytes = Math.max(0, Math.min(bound, size()));
    if (exposed && output) {
      noteWritten(bytes);
    } else if (exposed) {
      noteRead(0, bytes);
    }
  }

  @Override
  public @Nullable Buffer buffer() {
    Buffer buffer = memory.buffer();
    exposed |= buffer != null;
    return buffer;
  }

  @Override
  public boolean isOffset() {
    return memory.isOffset();
  }

  @Override
  public boolean isReadOnly() {
    return memory.isReadOnly();
  }

  @Override
  public long offset() {
    return memory.offset();
  }

  @Override
  public long size() {
    return memory.size();
  }

  @Override
  public long reach() {
    return memory.reach();
  }

  @Override
  public void get(long at, byte[] to, int offset, int length) {
    memory.get(at, to, offset, length);
    noteRead(at, length);
  }

  @Override
  public void get(long at, int[] to, int offset, int count) {
    memory.get(at, to, offset, count);
    noteRead(at, (long) Integer.BYTES * count);
  }

  @Override
  public void put(long at, byte[] from, int offset, int length) {
    memory.put(at, from, offset, length);
    noteWritten(at + length);
  }

  @Override
  public void put(long at, int[] from, int offset, int count) {
    memory.put(at, from, offset, count);
    noteWritten(at + (long) Integer.BYTES * count);
  }

  private synchronized void noteWritten(long end) {
    used = Math.max(used, end);
  }

  /** Adds a range to a list, as part of the last one if it starts in or near that. */
  private static void join(List<Range> ranges, Range next) {
    int end = ranges.size() - 1;
    Range last = end < 0 ? null : ranges.get(end);
    if (last != null && next.start >= last.start && next.start <= last.end + GAP) {
      ranges.set(end, new Range(last.start, Math.max(last.end, next.end)));
    } else {
      ranges.add(next);
    }
  }
}
