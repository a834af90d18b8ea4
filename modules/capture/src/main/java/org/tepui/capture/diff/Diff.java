package org.tepui.capture.diff;

import java.io.IOException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tepui.capture.replay.Capture;

/**
 * Finds the first call after which two backends differ. Reading both pictures costs far more than
 * most draws, so after a fixed effort it looks only where drawing would be lost from sight. When
 * that shows a difference, further passes close in on the draw.
 */
public record Diff(Capture capture, Side first, Side second, Allowance allowance) {
  /** Pixels to compare before skipping draws: about 150 draws at 1280x720, or 2,000 at 256x256. */
  public static final long USUAL_EFFORT = 1L << 27;

  /** Each further pass looks this often within the draws that are in doubt. */
  private static final int PROBES = 32;

  /**
   * What came of it.
   *
   * @param finding null if the two agree
   * @param lastThorough the call after which not every draw was looked at; 0 if all were
   * @param mostApart the most pixels of a buffer that the budget let pass
   */
  public record Outcome(@Nullable Finding finding, long lastThorough, int mostApart) {}

  /**
   * Replays and compares.
   *
   * @param effort how many pixels to compare before skipping draws
   * @param progress hears the number of each call, in each pass
   */
  public Outcome run(long effort, LongConsumer progress) throws IOException {
    var plan = new Pass.Plan(1, 1, effort);
    Outcome outcome = null;
    while (true) {
      try (var pass = new Pass(capture, first, second, allowance, plan)) {
        Finding finding = pass.run(progress);
        if (outcome != null && finding == null) {
          return outcome; // A backend that does not repeat itself.
        }
        long lastThorough = outcome == null ? pass.lastThorough() : outcome.lastThorough;
        outcome = new Outcome(finding, lastThorough, pass.mostApart());
        long inDoubt = pass.draws() - pass.agreed();
        boolean wasFinest = plan.stride() == 1 && pass.lastThorough() == 0;
        if (finding == null || inDoubt <= 1 || wasFinest) {
          return outcome;
        }
        long stride = (inDoubt + PROBES - 1) / PROBES;
        // Within a display list pixels cannot be read, so the draws in doubt may not get fewer.
        boolean stuck = plan.effort() == Long.MAX_VALUE && stride >= plan.stride();
        plan = new Pass.Plan(pass.agreed() + 1, stuck ? 1 : stride, Long.MAX_VALUE);
      }
    }
  }
}
