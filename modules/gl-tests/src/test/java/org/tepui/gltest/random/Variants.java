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
  /** Pairs of opposite nudges, so that each tie is broken both ways: at first, and at most. */
  static final List<Integer> PAIRS = List.of(2, 6, 16);

  /** About a fiftieth of a pixel, and half a step of colour. */
  private static final double NUDGE = 1.0 / 512;

  private final List<Side> sides = new ArrayList<>();
  private final List<Integer> done = new ArrayList<>();

  /** Runs the calls that are new since the last time, and observes each variant after the last. */
  <T> List<T> after(List<Call> calls, int pairs, BiFunction<Side, Outcome, T> observer) {
    while (sides.size() < 2 * pairs) {
      var random = new Random(sides.size() / 2 * 0x9E3779B97F4A7C15L);
      double nudge = sides.size() % 2 == 0 ? NUDGE : -NUDGE;
      sides.add(new Side("swrast", () -> nudge * random.nextDouble(-1, 1)));
      done.add(0);
    }
    List<T> observations = new ArrayList<>();
    for (int i = 0; i < 2 * pairs; i++) {
      Side side = sides.get(i);
      calls.subList(done.set(i, calls.size()), calls.size()).forEach(side::run);
      observations.add(observer.apply(side, side.last()));
    }
    return observations;
  }

  @Override
  public void close() {
    sides.forEach(Side::close);
  }
}
