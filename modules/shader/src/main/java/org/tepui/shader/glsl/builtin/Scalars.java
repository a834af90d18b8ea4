package org.tepui.shader.glsl.builtin;

import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The functions of scalars that GLSL needs beyond those of {@link Functions}. */
final class Scalars {
  private static final int LARGEST_MULTIPLIED_POWER = 256;

  private Scalars() {}

  static Value equal(Value a, Value b) {
    return a.type() == Type.BOOL ? a.xor(b).not() : a.eq(b);
  }

  static Value unequal(Value a, Value b) {
    return a.type() == Type.BOOL ? a.xor(b) : a.ne(b);
  }

  static Value sign(Value x) {
    return x.gt(0).select(x.like(1), x.lt(0).select(x.like(-1), x.like(0)));
  }

  /**
   * The least or greatest. As on hardware, and as shaders expect, a NaN gives the other operand.
   */
  static Value extreme(Op op, Value x, Value y) {
    Builder builder = x.builder();
    if (y.eq(y).equals(builder.constant(true))) {
      // A constant that is a number needs no test: the primitives ignore a NaN that comes second.
      return builder.apply(op, y, x);
    }
    return builder.apply(op, x.type() == Type.FLOAT ? x.ne(x).select(y, x) : x, y);
  }

  static Value clamp(Value x, Value low, Value high) {
    return x.type() == Type.FLOAT && low.equals(x.like(0)) && high.equals(x.like(1))
        ? Functions.saturate(x)
        : Functions.clamp(x, low, high);
  }

  static Value smoothStep(Value from, Value to, Value x) {
    // The edges are mostly uniform, and then so is their reciprocal. The curve is flat where it
    // errs.
    Value t = Functions.saturate(x.sub(from).mul(x.like(1).div(to.sub(from))));
    return t.mul(t).mul(t.like(3).sub(t.mul(2)));
  }

  /**
   * Multiplies out a constant whole power. A negative base is undefined, but shaders count on its
   * square and fourth power, which other drivers also multiply out.
   */
  static Value pow(Value x, Value y) {
    float exponent = y.isConstant() ? Float.intBitsToFloat(y.constantBits()) : 0;
    int whole = (int) exponent;
    if (whole != exponent || whole < 1 || whole > LARGEST_MULTIPLIED_POWER) {
      return Functions.pow(x, y);
    }
    Value square = whole <= 2 || whole == 4 ? x : x.like(0).max(x);
    Value result = x.like(1);
    for (; whole != 0; whole >>= 1, square = square.mul(square)) {
      if ((whole & 1) != 0) {
        result = result.mul(square);
      }
    }
    return result;
  }

  /**
   * Divides by the sine of the distance to the pole, which keeps its precision as it nears zero.
   */
  static Value tan(Value x) {
    float quarterTurn = (float) (Math.PI / 2);
    Value toPole = x.like(quarterTurn).sub(x.abs()).add(Math.PI / 2 - quarterTurn);
    return Functions.sin(x).div(Functions.sin(toPole));
  }

  /** The cosine of an angle from its sine, or the reverse; zero beyond the unit circle. */
  static Value otherLeg(Value x) {
    Value one = x.like(1);
    return x.like(0).max(one.sub(x).mul(one.add(x))).sqrt();
  }

  /** The angle of (x, y), from -pi to pi; zero at the origin. */
  static Value atan(Value y, Value x) {
    Value across = x.abs();
    Value up = y.abs();
    Value ratio = across.min(up).div(across.max(up).max(Float.MIN_VALUE));
    // Abramowitz and Stegun, formula 4.4.49: within 2e-8 on [0, 1].
    Value octant =
        ratio.mul(
            Functions.polynomial(
                ratio.mul(ratio),
                1,
                -0.3333314528,
                0.1999355085,
                -0.1420889944,
                0.1065626393,
                -0.0752896400,
                0.0429096138,
                -0.0161657367,
                0.0028662257));
    Value quadrant = up.gt(across).select(x.like(Math.PI / 2).sub(octant), octant);
    Value half = x.lt(0).select(x.like(Math.PI).sub(quadrant), quadrant);
    return y.lt(0).select(half.neg(), half);
  }
}
