package org.tepui.api.pipe;

/** How a texel is stored in its 32-bit word. */
public enum Format {
  /** Red in the low byte, then green, blue and alpha. */
  RGBA8,
  /** As {@link #RGBA8}; sampling decodes red, green and blue from sRGB, and drawing does not. */
  SRGB8_A8,
  /** Depth in the low 24 bits, stencil in the high 8. Also serves for either one alone. */
  DEPTH24_STENCIL8
}
