package org.tepui.bridge;

import java.nio.Buffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tepui.api.spi.Pointer;

/**
 * The client memory of vertex arrays. The system's GL knows it only by address, so it must stay
 * alive and in place for as long as an array points into it.
 */
final class KeptPointers {
  /** Direct buffers cost nothing per draw, so several may pile up before they are looked over. */
  private static final int SLACK = 64;

  /** Memory that was given to a vertex array object. */
  private record Key(long address, int vertexArray) {}

  private record Kept(Pointer pointer, Memory memory) {}

  private final Driver driver;
  private final Map<Key, Kept> kept = new HashMap<>();
  private int sinceSweep;
  private boolean hasCopies;

  KeptPointers(Driver driver) {
    this.driver = driver;
  }

  Memory add(Pointer pointer, int vertexArray) {
    Buffer buffer = pointer.buffer();
    if (buffer == null) {
      return Memory.orNull(pointer, 0);
    }
    Memory memory = Memory.of(buffer.limit(buffer.capacity()), 0).direct();
    long address =
        driver.addressOf((Buffer) Objects.requireNonNull(memory.base())) + memory.offset();
    if (kept.put(new Key(address, vertexArray), new Kept(pointer, memory)) == null) {
      sinceSweep += memory.isCopy() ? SLACK : 1;
    }
    hasCopies |= memory.isCopy();
    return memory;
  }

  boolean wantsSweep() {
    return sinceSweep >= SLACK;
  }

  /** Lets go of the memory of a vertex array object that holds none of the given addresses. */
  void sweep(int vertexArray, Set<Long> inUse) {
    sinceSweep = 0;
    kept.entrySet()
        .removeIf(
            entry -> {
              long start = entry.getKey().address();
              long end = start + entry.getValue().pointer().reach();
              return entry.getKey().vertexArray() == vertexArray
                  && inUse.stream().noneMatch(address -> address >= start && address <= end);
            });
  }

  /** The program may have written to its arrays since they were copied. */
  void refresh() {
    if (hasCopies) {
      kept.values().forEach(each -> each.memory().refresh());
    }
  }

  /** The pointer that the program gave for an address. Any other address is an offset. */
  Pointer at(long address, int vertexArray) {
    Kept found = kept.get(new Key(address, vertexArray));
    if (found != null) {
      return found.pointer();
    }
    // Interleaved arrays start further in.
    for (Map.Entry<Key, Kept> entry : kept.entrySet()) {
      long offset = address - entry.getKey().address();
      if (offset >= 0 && offset < entry.getValue().pointer().reach()) {
        return entry.getValue().pointer().plus(offset);
      }
    }
    return Pointer.at(address);
  }
}
