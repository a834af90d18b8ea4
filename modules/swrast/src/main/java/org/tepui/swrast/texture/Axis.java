package org.tepui.swrast.texture;

import org.tepui.api.pipe.Sampler;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Value;

/**
 * Where one coordinate falls among the texels of a level.
 *
 * @param low the texel at or before it, wrapped
 * @param high the next, wrapped; both may be outside the level if the border is in use
 * @param weight of {@code high}, in 256ths
 */
record Axis(Value low, Value high, Value weight, Value size, boolean hasBorder) {
  /** Keeps 8 bits of fraction under the 2^22 of {@link Functions#roundSmall}. */
  private static final int ONE = 256;

  /**
   * Locates a coordinate.
   *
   * @param normalized whether the coordinate runs to 1 rather than to the size
   * @param linear the lanes that filter linearly; the others get the nearest texel in {@code low}
   */
  static Axis of(
      Value coordinate, Value size, Sampler.Wrap wrap, boolean normalized, Value linear) {
    Value extent = normalized ? coordinate.like(1) : size.toFloat();
    Value scale = normalized ? size.shl(8).toFloat() : coordinate.like(ONE);
    Value fixed = Functions.roundSmall(reduce(coordinate, wrap, extent).mul(scale));
    Value nearest = wrap == Sampler.Wrap.CLAMP ? fixed.min(size.shl(8).sub(1)) : fixed;
    boolean neverLinear = linear.isConstant() && linear.constantBits() == 0;
    Value position = neverLinear ? nearest : linear.select(fixed.sub(ONE / 2), nearest.and(-ONE));
    Value low = position.shr(8);
    Value high = low.add(1);
    Value weight = position.and(ONE - 1);
    return switch (wrap) {
      case REPEAT -> new Axis(wrapBelow(low, size), wrapBelow(high, size), weight, size, false);
      case CLAMP_TO_EDGE, MIRRORED_REPEAT ->
          new Axis(low.max(0).min(size.sub(1)), high.min(size.sub(1)), weight, size, false);
      case CLAMP -> new Axis(low, high, weight, size, !neverLinear);
      case CLAMP_TO_BORDER -> new Axis(low, high, weight, size, true);
    };
  }

  /** Brings the coordinate near the texture, and turns a NaN into a number. */
  private static Value reduce(Value coordinate, Sampler.Wrap wrap, Value extent) {
    return switch (wrap) {
      case REPEAT -> aroundZero(coordinate);
      case MIRRORED_REPEAT -> aroundZero(coordinate.mul(0.5)).abs().mul(2);
      case CLAMP_TO_EDGE, CLAMP -> Functions.clamp(coordinate, coordinate.like(0), extent);
      case CLAMP_TO_BORDER -> Functions.clamp(coordinate, extent.mul(-0.5), extent.mul(1.5));
    };
  }

  /** The distance from the nearest whole number, from -1/2 to 1/2. */
  private static Value aroundZero(Value x) {
    return x.like(-0.5).max(x.sub(x.add(0x1.8p23).sub(0x1.8p23)));
  }

  /** Texels around zero only ever need wrapping upwards. */
  private static Value wrapBelow(Value texel, Value size) {
    return texel.add(size.and(texel.shr(31)));
  }

  /** Whether a texel of this axis lies in the border. */
  Value isOutside(Value texel) {
    return hasBorder ? texel.or(size.sub(1).sub(texel)).lt(0) : texel.builder().constant(false);
  }
}
