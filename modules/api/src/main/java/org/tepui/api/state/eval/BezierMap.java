package org.tepui.api.state.eval;

import java.util.Arrays;

/**
 * A tensor-product Bezier polynomial. A curve is one whose order in v is 1.
 *
 * @param points control points padded to {@link #WIDTH} values, with v running faster than u
 */
record BezierMap(int components, Axis u, Axis v, float[] points) {
  static final int WIDTH = 4;

  /** The order, and the domain that is mapped onto [0, 1]. */
  record Axis(int order, float from, float to) {
    static final Axis CONSTANT = new Axis(1, 0, 1);

    /**
     * Writes the Bernstein polynomials at a coordinate, then their derivatives by the normalized
     * coordinate: {@code 2 * order} values in all.
     */
    void basis(float coordinate, float[] out, int at) {
      float t = (coordinate - from) / (to - from);
      out[at] = 1;
      out[at + order] = 0;
      for (int degree = 1; degree < order; degree++) {
        // Raises the degree in place. The last round leaves the derivatives that are wanted.
        float before = 0;
        for (int i = 0; i <= degree; i++) {
          float here = i < degree ? out[at + i] : 0;
          out[at + i] = t * before + (1 - t) * here;
          out[at + order + i] = degree * (before - here);
          before = here;
        }
      }
    }
  }

  /** The map that is {@code value} everywhere. */
  static BezierMap constant(float... value) {
    return new BezierMap(value.length, Axis.CONSTANT, Axis.CONSTANT, Arrays.copyOf(value, WIDTH));
  }

  /** The control points with no padding. */
  float[] coefficients() {
    float[] packed = new float[u.order * v.order * components];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = points[i / components * WIDTH + i % components];
    }
    return packed;
  }
}
