package org.tepui.api.state.eval;

import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.GlError;

/** Equal steps along each axis of a domain. Axis 0 is u, and axis 1 is v. */
record Grid(Cell.Ints segments, Cell.Floats domain) {
  /** Takes the segments of each axis, then the two ends of each. */
  void set(int[] counts, float... ends) {
    for (int axis = 0; axis < counts.length; axis++) {
      if (counts[axis] < 1) {
        throw GlError.invalidValue(axis == 0 ? "un" : "vn", counts[axis], "1 or more");
      }
    }
    segments.set(counts);
    domain.set(ends);
  }

  /** The last step lands exactly on the end, so that neighbouring patches meet. */
  float coordinate(int axis, long step) {
    int count = segments.get(axis);
    float from = domain.all()[2 * axis];
    float to = domain.all()[2 * axis + 1];
    return step == count ? to : from + (float) step * ((to - from) / count);
  }
}
