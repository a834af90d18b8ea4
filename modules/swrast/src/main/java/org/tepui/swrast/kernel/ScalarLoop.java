package org.tepui.swrast.kernel;

/**
 * The scalar form of a group, helped through the JIT's tiers.
 *
 * <p>Left alone, a method that is called seldom and loops long stays interpreted for 60,000 rounds,
 * and is then compiled twice at each tier: once to replace the running loop, and once for the next
 * call. Calls over no lanes, in proportion to the real work, bring on the second kind first, and
 * then the first is never asked for.
 */
final class ScalarLoop extends Group.Loop {
  /** Enough to last until C2 has been asked, even if C1 was slow to answer. */
  private static final int EMPTY_CALLS = 12_000;

  private final Group.Loop generated;
  private final boolean overPieces;

  /** Updates may be lost. */
  private int emptyCalls;

  ScalarLoop(GroupCode code) {
    generated = new ScalarEmitter(code).generate();
    overPieces = code.overPieces();
  }

  @Override
  void run(Lanes lanes) {
    if (emptyCalls < EMPTY_CALLS) {
      callEmpty(lanes);
    }
    generated.run(lanes);
  }

  private void callEmpty(Lanes lanes) {
    int to = lanes.to;
    int blocks = (to - lanes.from) / (overPieces ? 1 : Lanes.BLOCK);
    emptyCalls += blocks;
    lanes.to = lanes.from;
    for (int i = 0; i < blocks; i++) {
      generated.run(lanes);
    }
    lanes.to = to;
  }
}
