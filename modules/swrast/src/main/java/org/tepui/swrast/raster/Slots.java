package org.tepui.swrast.raster;

import org.tepui.swrast.kernel.Lanes;

/**
 * Packs pieces into the blocks of a batch's lanes. A pixel keeps its place in the block, so pieces
 * that do not overlap can share one without any shuffling, and small triangles still fill vectors.
 */
final class Slots {
  static final int FULL = -1;

  private static final int CAPACITY = Lanes.COUNT / Lanes.BLOCK;
  private static final long ONES = 0x0001_0001_0001_0001L;

  /** The lanes taken in each slot. */
  private final int[] taken;

  /** The same for the last four slots, the newest in the low bits. */
  private long recent = -1;

  private int count;

  Slots(int[] taken) {
    this.taken = taken;
  }

  /** The first lane of a slot in which these lanes were free, or {@link #FULL}. */
  int take(int lanes) {
    long clashes = recent & (lanes * ONES);
    long free = (clashes - ONES) & ~clashes & (ONES << 15);
    if (free != 0) {
      int age = Long.numberOfTrailingZeros(free) / Lanes.BLOCK;
      recent |= (long) lanes << (age * Lanes.BLOCK);
      taken[count - 1 - age] |= lanes;
      return (count - 1 - age) * Lanes.BLOCK;
    }
    if (count == CAPACITY) {
      return FULL;
    }
    recent = recent << Lanes.BLOCK | lanes;
    taken[count] = lanes;
    return count++ * Lanes.BLOCK;
  }

  int laneCount() {
    return count * Lanes.BLOCK;
  }

  void clear() {
    recent = -1;
    count = 0;
  }
}
