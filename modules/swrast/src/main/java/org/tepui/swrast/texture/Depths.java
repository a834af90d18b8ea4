package org.tepui.swrast.texture;

import org.tepui.api.pipe.Compare;
import org.tepui.shader.ir.Value;

/** Depth values in the IR, for the depth test and for shadow lookups alike. */
public final class Depths {
  /** The greatest stored depth, and the mask of its bits. */
  public static final int MAX = (1 << 24) - 1;

  private static final int WHOLE = Float.floatToRawIntBits(0x1p23f);

  private Depths() {}

  /** The nearest stored depth to a float that is no NaN, clamped to [0, 1]. */
  public static Value quantize(Value depth) {
    // Adding 2^23 rounds the part below 2^23; the part above is whole already.
    Value scaled = depth.mul(MAX).bits();
    Value below = scaled.max(0).min(WHOLE).asFloat().add(0x1p23).bits();
    Value above = scaled.max(WHOLE).min(Float.floatToRawIntBits(MAX));
    return below.add(above).and(MAX);
  }

  /** The float that {@link #quantize} takes back to a stored depth. */
  public static Value toFloat(Value stored) {
    return stored.toFloat().div(MAX);
  }

  public static Value compare(Compare compare, Value incoming, Value stored) {
    return switch (compare) {
      case NEVER -> incoming.builder().constant(false);
      case LESS -> incoming.lt(stored);
      case EQUAL -> incoming.eq(stored);
      case LEQUAL -> incoming.le(stored);
      case GREATER -> incoming.gt(stored);
      case NOTEQUAL -> incoming.ne(stored);
      case GEQUAL -> incoming.ge(stored);
      case ALWAYS -> incoming.builder().constant(true);
    };
  }
}
