package org.tepui.shader.ir;

/**
 * Functions of floats, composed from the primitive operations. They use their own polynomials
 * because those of {@code Math} and of the Vector API differ between machines.
 */
public final class Functions {
  /** From here up, every float is a whole number. */
  private static final float WHOLE = 0x1p23f;

  /** Adding this to a float under 2^22 in size leaves its nearest integer in the low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final double LN2 = StrictMath.log(2);
  private static final int ONE_BITS = Float.floatToRawIntBits(1);

  private Functions() {}

  /** Clamps to [0, 1]; a NaN gives 0. */
  public static Value saturate(Value x) {
    return x.like(0).max(x).bits().min(ONE_BITS).asFloat();
  }

  /** Clamps floats or integers; a NaN gives {@code low}. */
  public static Value clamp(Value x, Value low, Value high) {
    return high.min(low.max(x));
  }

  /** {@code a + (b - a) * t}. */
  public static Value lerp(Value a, Value b, Value t) {
    return a.add(b.sub(a).mul(t));
  }

  public static Value floor(Value x) {
    Value shift = x.lt(0).select(x.like(-WHOLE), x.like(WHOLE));
    Value nearest = x.add(shift).sub(shift);
    Value below = nearest.gt(x).select(nearest.sub(1), nearest);
    return x.abs().lt(WHOLE).select(below, x);
  }

  public static Value fract(Value x) {
    return x.sub(floor(x));
  }

  /** The nearest integer, ties to even, of a float that is known to be under 2^22 in size. */
  public static Value roundSmall(Value x) {
    return x.add(ROUNDER).bits().sub(Float.floatToRawIntBits(ROUNDER));
  }

  /** The integer towards zero, saturating; a NaN gives 0. */
  public static Value toInt(Value x) {
    Value size = x.abs();
    Value bits = size.bits();
    Value digits = bits.shl(8).or(Integer.MIN_VALUE).ushr(bits.like(158).sub(bits.ushr(23)));
    Value whole = size.ge(1).select(digits, bits.like(0));
    Value negative = x.lt(0);
    Value limit = negative.select(bits.like(Integer.MIN_VALUE), bits.like(Integer.MAX_VALUE));
    return size.ge(0x1p31).select(limit, negative.select(whole.neg(), whole));
  }

  public static Value inverseSqrt(Value x) {
    return x.like(1).div(x.sqrt());
  }

  /** Exact at whole numbers; zero from -126.5 down and for a NaN, infinite from 127.5 up. */
  public static Value exp2(Value x) {
    Value exponent = clamp(x, x.like(-127), x.like(128));
    Value shifted = exponent.add(ROUNDER);
    Value fraction = exponent.sub(shifted.sub(ROUNDER));
    Value scale = shifted.bits().shl(23).add(ONE_BITS).asFloat();
    // The Taylor series of 2^f on [-1/2, 1/2].
    double[] terms = {1, 0, 0, 0, 0, 0, 0};
    for (int k = 1; k < terms.length; k++) {
      terms[k] = terms[k - 1] * LN2 / k;
    }
    return scale.mul(polynomial(fraction, terms));
  }

  /** Exact at powers of two. Anything under the smallest normal float gives minus infinity. */
  public static Value log2(Value x) {
    Value bits = x.bits();
    // Splits x into 2^exponent * m with m in [sqrt(1/2), sqrt(2)).
    Value exponent = bits.sub(0x3F3504F3).shr(23);
    Value m = bits.sub(exponent.shl(23)).asFloat();
    Value z = m.sub(1).div(m.add(1));
    // log2(m) = 2 atanh(z) / ln(2).
    double k = 2 / LN2;
    Value log = z.mul(polynomial(z.mul(z), k, k / 3, k / 5, k / 7)).add(exponent.toFloat());
    return x.ge(Float.MIN_NORMAL).select(log, x.like(Float.NEGATIVE_INFINITY));
  }

  /** {@code x} to the power {@code y}, taking a negative {@code x} as zero, and 0^0 as 1. */
  public static Value pow(Value x, Value y) {
    return y.eq(0).select(x.like(1), exp2(log2(x).mul(y)));
  }

  public static Value sin(Value x) {
    HalfTurns angle = HalfTurns.of(x);
    Value r = angle.rest();
    return angle.signed(
        r.mul(
            polynomial(
                r.mul(r), 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800)));
  }

  public static Value cos(Value x) {
    HalfTurns angle = HalfTurns.of(x);
    Value r = angle.rest();
    return angle.signed(
        polynomial(
            r.mul(r),
            1,
            -1.0 / 2,
            1.0 / 24,
            -1.0 / 720,
            1.0 / 40320,
            -1.0 / 3628800,
            1.0 / 479001600));
  }

  /**
   * An angle as a multiple of pi, in the low bits of {@code count}, and at most pi/2 more or less.
   */
  private record HalfTurns(Value count, Value rest) {
    /** Angles beyond a million, and NaN, count as zero. */
    static HalfTurns of(Value angle) {
      Value x = angle.abs().lt(0x1p20).select(angle, angle.like(0));
      Value shifted = x.mul(1 / Math.PI).add(ROUNDER);
      Value n = shifted.sub(ROUNDER);
      // Pi in two parts, the first so short that its product with n is exact.
      return new HalfTurns(shifted.bits(), x.sub(n.mul(3.140625)).sub(n.mul(Math.PI - 3.140625)));
    }

    Value signed(Value result) {
      return result.bits().xor(count.shl(31)).asFloat();
    }
  }

  /** Horner's rule, with the constant coefficient first. */
  public static Value polynomial(Value x, double... coefficients) {
    Value sum = x.like(coefficients[coefficients.length - 1]);
    for (int i = coefficients.length - 2; i >= 0; i--) {
      sum = sum.mul(x).add(coefficients[i]);
    }
    return sum;
  }
}
