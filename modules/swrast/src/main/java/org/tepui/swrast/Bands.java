package org.tepui.swrast;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.ObjIntConsumer;

/**
 * Shares out the tiles, or rows of tiles, of an image among a crew.
 *
 * <p>Moving a tile's pixels from one core's cache to another's can cost more than drawing them. So
 * each thread has a band of the image, the same every time, and takes from the far end of another's
 * only when its own is done.
 */
final class Bands {
  /** Longs between bands, which keeps them on cache lines of their own. */
  private static final int SPACING = 16;

  private final int count;

  /** For each band, its next part in the low half and its end in the high half. */
  private final AtomicLongArray left;

  private Bands(int count, long parts, int from, int to) {
    this.count = count;
    left = new AtomicLongArray((count + 1) * SPACING);
    for (int band = 0; band < count; band++) {
      long first = Math.max(parts * band / count, from);
      long end = Math.min(parts * (band + 1) / count, to);
      left.set((band + 1) * SPACING, first | end << 32);
    }
  }

  /**
   * Does the parts {@code from} up to {@code to} of an image of so many parts, on at most {@code
   * useful} threads.
   */
  static void run(
      Crew crew, int useful, int parts, int from, int to, ObjIntConsumer<Workspace> action) {
    Bands bands = new Bands(crew.threads(), parts, from, to);
    crew.runOnEach(useful, workspace -> bands.work(workspace, action));
  }

  private void work(Workspace workspace, ObjIntConsumer<Workspace> action) {
    for (int i = 0; i < count; i++) {
      int band = (workspace.seat + i) % count;
      for (int part = take(band, i == 0); part >= 0; part = take(band, i == 0)) {
        action.accept(workspace, part);
      }
    }
  }

  /** The first or last part that is left of a band, or -1. */
  private int take(int band, boolean first) {
    int place = (band + 1) * SPACING;
    for (long now = left.get(place); (int) now < (int) (now >> 32); now = left.get(place)) {
      if (left.compareAndSet(place, now, first ? now + 1 : now - (1L << 32))) {
        return first ? (int) now : (int) (now >> 32) - 1;
      }
    }
    return -1;
  }
}
