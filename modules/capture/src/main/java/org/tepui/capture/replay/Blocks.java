package org.tepui.capture.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;
import org.tepui.capture.format.Address;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureReader;
import org.tepui.capture.format.Event;

/** The client memory of a replay. */
final class Blocks {
  private static final int MAX_BUFFER = Integer.MAX_VALUE - 8;

  /** What the system's GL may read of an array that the recording backend left alone. */
  private static final int UNREAD_BYTES = 1 << 24;

  /** Four floats. */
  private static final int WIDEST_PIXEL = 16;

  private static final int SLACK = 1 << 12;

  private final Capture capture;

  /** The blocks that the next call brings in. */
  private Map<Long, ReplayedMemory> fresh = new HashMap<>();

  /** A block lives as long as the backend holds its pointer, so a capture need not say. */
  private final Map<Long, WeakReference<ReplayedMemory>> kept = new HashMap<>();

  private int sweepAt = 1024;

  /** By id, where the last byte that is ever read of a kept block ends. */
  private int @Nullable [] extents;

  private @Nullable ByteBuffer unread;

  Blocks(Capture capture) {
    this.capture = capture;
  }

  void store(Event.Memory piece) {
    WeakReference<ReplayedMemory> held = kept.get(piece.block());
    ReplayedMemory memory = held == null ? fresh(piece.block()) : held.get();
    if (memory != null) {
      memory.store(piece.offset(), piece.bytes());
    }
  }

  /** The pointer to pass in a call. */
  Pointer pointer(Address address, Call call, boolean output) {
    if (!(address instanceof Address.Block block)) {
      return Pointer.at(((Address.Offset) address).offset());
    } else if (block.isKept()) {
      return keep(block);
    }
    // The recording backend may have clipped an image, or refused it, where another takes it all.
    int bytes = (int) Math.min(Math.min(block.size(), MAX_BUFFER), block.used() + imageBytes(call));
    long size = output && block.size() == Pointer.UNKNOWN_SIZE ? bytes : block.size();
    return fresh(block.id()).shaped(size, block.reach(), () -> ByteBuffer.allocate(bytes));
  }

  /** Follows each call. */
  void endCall() {
    if (!fresh.isEmpty()) {
      fresh = new HashMap<>(); // Clearing would cost as much as the most that it ever held.
    }
  }

  private ReplayedMemory fresh(long id) {
    return fresh.computeIfAbsent(id, unused -> new ReplayedMemory());
  }

  private Pointer keep(Address.Block block) {
    if (kept.size() >= sweepAt) {
      kept.values().removeIf(held -> held.refersTo(null));
      sweepAt = 2 * kept.size() + 1024;
    }
    ReplayedMemory memory = fresh(block.id());
    kept.put(block.id(), new WeakReference<>(memory));
    return memory.shaped(block.size(), block.reach(), () -> allocate(block));
  }

  /** The system's GL takes an array's address at once, so later draws decide how long it is. */
  private ByteBuffer allocate(Address.Block block) {
    extents = extents != null ? extents : measure();
    int extent = block.id() < extents.length ? extents[(int) block.id()] : 0;
    if (extent > 0) {
      return ByteBuffer.allocateDirect(extent);
    }
    unread = unread != null ? unread : ByteBuffer.allocateDirect(UNREAD_BYTES);
    return unread;
  }

  private int[] measure() {
    int[] ends = new int[0];
    // No call makes more than one such block.
    long mostBlocks = Math.min(capture.calls(), MAX_BUFFER / 2);
    try (CaptureReader reader = capture.reader()) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (event instanceof Event.Memory e && e.block() > 0 && e.block() <= mostBlocks) {
          int id = (int) e.block();
          ends = id < ends.length ? ends : Arrays.copyOf(ends, 2 * id);
          ends[id] = Math.max(ends[id], (int) Math.min(e.offset() + e.bytes().length, MAX_BUFFER));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ends;
  }

  /** More than the image of a call takes, if it has one. */
  private static long imageBytes(Call call) {
    double bytes = WIDEST_PIXEL;
    for (String side : new String[] {"width", "height", "depth"}) {
      int index = call.function().indexOf(side);
      bytes *= index < 0 ? 1 : Math.max(0, call.integer(index));
    }
    return SLACK + (long) Math.min(bytes, 1 << 28);
  }
}
