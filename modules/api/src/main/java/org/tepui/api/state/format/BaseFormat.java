package org.tepui.api.state.format;

import static org.tepui.GL.*;
import static org.tepui.api.pipe.Sampler.Channel.BLUE;
import static org.tepui.api.pipe.Sampler.Channel.GREEN;
import static org.tepui.api.pipe.Sampler.Channel.ONE;
import static org.tepui.api.pipe.Sampler.Channel.RED;
import static org.tepui.api.pipe.Sampler.Channel.ZERO;

import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Sampler.Channel;
import org.tepui.api.pipe.Sampler.Swizzle;

/**
 * The components that an image has (GL 2.1, table 3.15). Luminance and intensity are stored in red.
 * The other bits of a word may hold anything, so every reader ignores them.
 */
public enum BaseFormat {
  ALPHA(GL_ALPHA, 0b1000),
  LUMINANCE(GL_LUMINANCE, 0b0001),
  LUMINANCE_ALPHA(GL_LUMINANCE_ALPHA, 0b1001),
  INTENSITY(GL_INTENSITY, 0b0001),
  R(GL_RED, 0b0001),
  RG(GL_RG, 0b0011),
  RGB(GL_RGB, 0b0111),
  RGBA(GL_RGBA, 0b1111),
  DEPTH(GL_DEPTH_COMPONENT, 0),
  STENCIL(GL_STENCIL_INDEX, 0),
  DEPTH_STENCIL(GL_DEPTH_STENCIL, 0);

  private final int constant;
  private final int channels;

  BaseFormat(int constant, int channels) {
    this.constant = constant;
    this.channels = channels;
  }

  public int constant() {
    return constant;
  }

  /** The colour channels that it stores, red in bit 0. */
  public int channels() {
    return channels;
  }

  public boolean isColor() {
    return channels != 0;
  }

  public boolean hasAlpha() {
    return (channels & 0b1000) != 0;
  }

  public boolean hasDepth() {
    return this == DEPTH || this == DEPTH_STENCIL;
  }

  public boolean hasStencil() {
    return this == STENCIL || this == DEPTH_STENCIL;
  }

  /** The bits of a word that it uses. */
  public int mask() {
    return Format.maskOf(channels)
        | (hasDepth() ? Words.DEPTH : 0)
        | (hasStencil() ? Words.STENCIL : 0);
  }

  /** The stored bits of a colour channel; red is 0. */
  public int bits(int channel) {
    return (channels >> channel & 1) * 8;
  }

  /** The bits of a colour channel as queries give them: luminance and intensity are not red. */
  public int reportedBits(int channel) {
    return isGrey() && channel < 3 ? 0 : bits(channel);
  }

  public int depthBits() {
    return hasDepth() ? 24 : 0;
  }

  public int stencilBits() {
    return hasStencil() ? 8 : 0;
  }

  /** Whether its red stands for green and blue as well. */
  public boolean isGrey() {
    return this == LUMINANCE || this == LUMINANCE_ALPHA || this == INTENSITY;
  }

  /** What a texture lookup gives (table 3.20). */
  public Swizzle sampled() {
    Swizzle read = read();
    return isGrey() ? new Swizzle(RED, RED, RED, this == INTENSITY ? RED : read.alpha()) : read;
  }

  /** What reading pixels gives: a channel that it lacks is 0, or for alpha 1. */
  public Swizzle read() {
    return new Swizzle(
        bits(0) > 0 ? RED : ZERO,
        bits(1) > 0 ? GREEN : ZERO,
        bits(2) > 0 ? BLUE : ZERO,
        hasAlpha() ? Channel.ALPHA : ONE);
  }

  /** Sets the colour channels that it lacks to what {@link #read} gives. */
  public void fillIn(Texels texels) {
    if (isColor() && this != RGBA) {
      int keep = mask();
      int set = Words.ALPHA & ~keep;
      int[] words = texels.words();
      for (int i = 0, size = texels.size(); i < size; i++) {
        words[i] = (words[i] & keep) | set;
      }
    }
  }
}
