package org.tepui.api.state.format;

/** Conversions to and from the two kinds of 32-bit word that images store. */
public final class Words {
  /** The bits of a depth and stencil word that hold depth; also the greatest depth. */
  public static final int DEPTH = 0x00FF_FFFF;

  /** The bits of a depth and stencil word that hold stencil. */
  public static final int STENCIL = 0xFF00_0000;

  public static final int STENCIL_SHIFT = 24;

  /** The bits of a colour word that hold alpha. */
  public static final int ALPHA = 0xFF00_0000;

  private Words() {}

  /** The byte nearest to a component, which is clamped. */
  public static int toByte(double value) {
    return (int) (saturate(value) * 255 + 0.5);
  }

  /** Turns RGBA words into BGRA ones, or back. */
  public static void swapRedAndBlue(int[] words, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      words[i] = swapRedAndBlue(words[i]);
    }
  }

  public static int swapRedAndBlue(int word) {
    return (word & 0xFF00_FF00) | (word >> 16 & 0xFF) | (word & 0xFF) << 16;
  }

  /** One byte of a colour word; red is 0. */
  public static int channel(int color, int channel) {
    return color >>> (8 * channel) & 0xFF;
  }

  /** The colour word that has a value in one channel; red is 0. */
  public static int inChannel(int value, int channel) {
    return value << (8 * channel);
  }

  /** The 24-bit depth nearest to a value, which is clamped. */
  public static int depth(double value) {
    return (int) (saturate(value) * DEPTH + 0.5);
  }

  /** The depth in a word, from 0 to 1. */
  public static double toDepth(int word) {
    return (word & DEPTH) / (double) DEPTH;
  }

  /** Clamps to [0, 1]; a NaN gives 0. */
  public static double saturate(double value) {
    return value > 1 ? 1 : value > 0 ? value : 0;
  }
}
