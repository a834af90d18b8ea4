package org.tepui.junit;

import java.util.Optional;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;
import org.tepui.picture.Tolerance;

/**
 * How far a frame may be from its picture.
 *
 * @param tolerance steps of 255 that a channel may be off before its pixel differs
 * @param budget pixels that may differ
 */
record Allowance(int tolerance, int budget) {
  static final Allowance NONE = new Allowance(0, 0);

  Allowance {
    if (tolerance < 0 || tolerance > 254) {
      throw new IllegalArgumentException("the tolerance is " + tolerance + "; expected 0 to 254");
    }
    if (budget < 0) {
      throw new IllegalArgumentException("the budget is " + budget + "; expected 0 or more");
    }
  }

  Difference compare(Frame expected, Frame actual) {
    return new Difference(
        expected.covering(actual), actual.covering(expected), Tolerance.ofColor(tolerance));
  }

  /** One line on why the frame does not match, if it does not. */
  Optional<String> objection(Frame expected, Frame actual) {
    if (!expected.size().equals(actual.size())) {
      return Optional.of(
          "The frame is " + actual.size() + ", but its picture is " + expected.size());
    }
    Difference difference = compare(expected, actual);
    int count = difference.count(Plane.COLOR);
    if (count <= budget) {
      return Optional.empty();
    }
    return Optional.of(
        (count + " of " + actual.colors().length + " pixels differ")
            + (tolerance > 0 ? " by more than " + tolerance : "")
            + (" (budget " + budget + "), worst by " + difference.worstColor())
            + (", first at " + difference.firstPixel().orElseThrow()));
  }
}
