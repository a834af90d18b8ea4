package org.tepui.swrast.kernel;

/** Guards and loops. Their bodies skip the blocks at either end in which no lane takes part. */
final class ControlSteps {
  private ControlSteps() {}

  /** Counts the {@code statements} of its body against the {@link Fuse#BUDGET}. */
  record Guard(int mask, Step[] body, int statements) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      int from = lanes.from;
      int to = lanes.to;
      if (narrow(lanes, mask)) {
        Step.runAll(body, lanes, bound);
        spend(lanes, statements);
      }
      lanes.from = from;
      lanes.to = to;
    }
  }

  /** Counts them for each round, and goes on only while the fuse holds. */
  record Loop(Step[] body, int again, int statements) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      int from = lanes.from;
      int to = lanes.to;
      do {
        Step.runAll(body, lanes, bound);
        spend(lanes, statements);
      } while (narrow(lanes, again) && bound.fuse.holds(lanes.work));
      lanes.from = from;
      lanes.to = to;
    }
  }

  /** Starting on a step takes about as long as doing it for two blocks. */
  private static void spend(Lanes lanes, int statements) {
    lanes.work += (statements + 1L) * (lanes.to - lanes.from + 2 * Lanes.BLOCK);
  }

  /** Shrinks the range to the blocks between the first and last live lane in the mask, if any. */
  private static boolean narrow(Lanes lanes, int mask) {
    int offset = Lanes.offset(mask);
    while (lanes.from < lanes.to && !holdsInBlock(lanes, offset, lanes.from)) {
      lanes.from += Lanes.BLOCK;
    }
    while (lanes.from < lanes.to && !holdsInBlock(lanes, offset, lanes.to - Lanes.BLOCK)) {
      lanes.to -= Lanes.BLOCK;
    }
    return lanes.from < lanes.to;
  }

  private static boolean holdsInBlock(Lanes lanes, int offset, int firstLane) {
    int[] words = lanes.ints;
    int live = lanes.live[(firstLane - lanes.base) / Lanes.BLOCK];
    // Neighbours mostly agree, so one lane tends to settle it.
    if ((words[offset + firstLane] & live & 1) != 0) {
      return true;
    }
    int holding = 0;
    for (int lane = 0; lane < Lanes.BLOCK; lane++) {
      holding |= words[offset + firstLane + lane] & (1 << lane);
    }
    return (holding & live) != 0;
  }
}
