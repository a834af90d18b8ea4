package org.tepui.swrast.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Room for one thread's registers.
 *
 * <p>Vectors that straddle cache lines take about twice as long to store, and Java cannot align an
 * array. But G1 puts an array of half a region or more at the start of one, and never moves it. So
 * threads take slices of one such array; under other collectors this costs nothing.
 */
record RegisterFile(float[] floats, int[] ints, int base, int registers) {
  static final int USUAL_REGISTERS = 160;

  /** About 9 MB. */
  static final int MOST_KEPT_REGISTERS = 4096;

  /** Lands on a cache line after a 16-byte header, and leaves room to read left of lane 0. */
  static final int FIRST_WORD = 28;

  private static @Nullable RegisterFile lastSlice;

  static synchronized RegisterFile allocate(int registers) {
    RegisterFile last = lastSlice;
    int base = last == null ? 0 : last.base + words(last.registers);
    if (last != null && base + words(registers) <= last.ints.length) {
      last = new RegisterFile(last.floats, last.ints, base, registers);
    } else {
      int length = Math.max(halfRegionWords(), words(registers));
      last = new RegisterFile(new float[length], new int[length], 0, registers);
    }
    lastSlice = last;
    return last;
  }

  /** A file that shares nothing, and so is freed as soon as its user is. */
  static RegisterFile unaligned(int registers) {
    return new RegisterFile(new float[words(registers)], new int[words(registers)], 0, registers);
  }

  private static int words(int registers) {
    return (registers + 1) * Lanes.STRIDE;
  }

  /** G1 aims for 2,048 regions, each a power of two from 1 to 32 MB. */
  private static int halfRegionWords() {
    long region = Math.min(Math.max(Runtime.getRuntime().maxMemory() / 2048, 1 << 20), 32 << 20);
    return (int) (Long.highestOneBit(2 * region - 1) / 2 / Integer.BYTES);
  }
}
