package org.tepui.capture.diff;

import java.util.List;
import java.util.stream.Stream;
import org.tepui.picture.Difference;
import org.tepui.picture.Plane;
import org.tepui.picture.Tolerance;

/**
 * How far two backends may be apart and still agree.
 *
 * @param tolerance how far apart the values of a pixel may be
 * @param pixels how many pixels of a buffer may be further apart, besides the share
 * @param share the same, as a part of the buffer from 0 to 1
 */
public record Allowance(Tolerance tolerance, long pixels, double share) {
  public static final Allowance NONE = new Allowance(Tolerance.EXACT, 0, 0);

  /** The buffers in which too many pixels differ. */
  List<Plane> exceededIn(Difference difference) {
    double budget = pixels + share * difference.first().colors().length;
    return Stream.of(Plane.values()).filter(plane -> difference.count(plane) > budget).toList();
  }
}
