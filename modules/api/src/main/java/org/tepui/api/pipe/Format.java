package org.tepui.api.pipe;

/** How a texel is stored in its 32-bit word. */
public enum Format {
  /** Red in the low byte, then green, blue and alpha. */
  RGBA8,
  /** As {@link #RGBA8}; sampling decodes red, green and blue from sRGB, and drawing does not. */
  SRGB8_A8,
  /** Depth in the low 24 bits, stencil in the high 8. Also serves for either one alone. */
  DEPTH24_STENCIL8;

  /** The bits of a colour word that a set of channels (red in bit 0) takes up. */
  public static int maskOf(int channels) {
    return ((channels * 0x0020_4081) & 0x0101_0101) * 0xFF;
  }

  /** The light that an sRGB value from 0 to 1 stands for (GL 2.1, section 3.8.15). */
  public static float decodeSrgb(double x) {
    return (float) (x <= 0.04045 ? x / 12.92 : StrictMath.pow((x + 0.055) / 1.055, 2.4));
  }
}
