package org.tepui.swrast.kernel;

import java.util.concurrent.atomic.AtomicBoolean;

/** Ends the loops of a draw's shader, on all threads, once one batch has found them endless. */
public final class Fuse {
  private final AtomicBoolean anyBlown;
  private volatile boolean blown;

  /** Sets {@code anyBlown}, which other fuses may share, if it blows. */
  public Fuse(AtomicBoolean anyBlown) {
    this.anyBlown = anyBlown;
  }

  boolean isBlown() {
    return blown;
  }

  void blow() {
    blown = true;
    anyBlown.set(true);
  }
}
