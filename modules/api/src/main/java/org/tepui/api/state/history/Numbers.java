package org.tepui.api.state.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.tepui.api.pipe.Rect;

/** How values are written, the same in every locale. */
final class Numbers {
  /** Enough to tell any two depths of 24 bits apart. */
  private static final int DEPTH_DECIMALS = 8;

  private static final MathContext SHADER_DIGITS = new MathContext(4);

  private Numbers() {}

  /** Red, green, blue and alpha of 0xAARRGGBB, each of 255. */
  static String color(int argb) {
    return (argb >> 16 & 0xFF)
        + " "
        + (argb >> 8 & 0xFF)
        + " "
        + (argb & 0xFF)
        + " "
        + (argb >>> 24);
  }

  static String depth(double value) {
    return plain(BigDecimal.valueOf(value).setScale(DEPTH_DECIMALS, RoundingMode.HALF_EVEN));
  }

  static String component(float value) {
    return Float.isFinite(value) ? plain(new BigDecimal(value, SHADER_DIGITS)) : "" + value;
  }

  static String mask(int bits) {
    return "0x%02X".formatted(bits);
  }

  /** As "RG-A". */
  static String channels(int mask) {
    var text = new StringBuilder();
    for (int channel = 0; channel < 4; channel++) {
      text.append((mask >> channel & 1) != 0 ? "RGBA".charAt(channel) : '-');
    }
    return text.toString();
  }

  static String box(Rect box) {
    return box.width() + "x" + box.height() + " at " + box.x() + "," + box.y();
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
