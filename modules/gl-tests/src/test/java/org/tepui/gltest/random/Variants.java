package org.tepui.gltest.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/**
 * Tepui again, with every inexact input nudged. GL does not define a result that hangs on rounding,
 * such as a pixel whose centre lies on an edge, and these show how far such a result may move.
 */
final class Variants implements AutoCloseable {
  /** Pairs of opposite nudges, so that each tie is broken both ways. */
  private static final int PAIRS = 4;

  /** About a fiftieth of a pixel, and half a step of colour. */
  private static final double NUDGE = 1.0 / 512;

  private final List<Side> sides = new ArrayList<>();
  private int done;

  /** Runs the calls that are new since the last time, and observes each variant after the last. */
  <T> List<T> after(List<Call> calls, BiFunction<Side, Outcome, T> observer) {
    while (sides.size() < 2 * PAIRS) {
      var random = new Random(sides.size() / 2 * 0x9E3779B97F4A7C15L);
      double nudge = sides.size() % 2 == 0 ? NUDGE : -NUDGE;
      sides.add(new Side("swrast", () -> nudge * random.nextDouble(-1, 1)));
    }
    List<T> observations = new ArrayList<>();
    for (Side side : sides) {
      Outcome last = null;
      for (Call call : calls.subList(done, calls.size())) {
        last = side.run(call);
      }
      observations.add(observer.apply(side, last));
    }
    done = calls.size();
    return observations;
  }

  @Override
  public void close() {
    sides.forEach(Side::close);
  }
}
