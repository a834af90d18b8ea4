package org.tepui.swrast.kernel;

import java.util.concurrent.atomic.AtomicBoolean;

/** Ends the loops of a draw's shader, on all threads, once one batch has found them endless. */
public final class Fuse {
  /**
   * The operations, summed over its lanes, that one batch may spend in loops: 15 million for each
   * lane of a full one, and a second or two of scalar code. It is counted in the IR, so the same
   * draws blow the fuse whatever form their code has.
   */
  static final long BUDGET = 1L << 32;

  private final AtomicBoolean anyBlown;
  private volatile boolean blown;

  /** Sets {@code anyBlown}, which other fuses may share, if it blows. */
  public Fuse(AtomicBoolean anyBlown) {
    this.anyBlown = anyBlown;
  }

  public boolean isBlown() {
    return blown;
  }

  /** Whether a batch that has done so much work may go round a loop again. */
  boolean holds(long work) {
    if (work > BUDGET && !blown) {
      blown = true;
      anyBlown.set(true);
    }
    return !blown;
  }
}
