package org.tepui.api.state.format;

import static org.tepui.GL.*;
import static org.tepui.api.pipe.Sampler.Channel.BLUE;
import static org.tepui.api.pipe.Sampler.Channel.GREEN;
import static org.tepui.api.pipe.Sampler.Channel.ONE;
import static org.tepui.api.pipe.Sampler.Channel.RED;
import static org.tepui.api.pipe.Sampler.Channel.ZERO;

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
    return Words.maskOf(channels)
        | (hasDepth() ? Words.DEPTH : 0)
        | (hasStencil() ? Words.STENCIL : 0);
  }

  /** The stored bits of a colour channel; red is 0. */
  public int bits(int channel) {
    return (channels >> channel & 1) * 8;
  }

  public int depthBits() {
    return hasDepth() ? 24 : 0;
  }

  public int stencilBits() {
    return hasStencil() ? 8 : 0;
  }

  /** What a texture lookup gives (table 3.20). */
  public Swizzle sampled() {
    Channel alpha = hasAlpha() ? Channel.ALPHA : this == INTENSITY ? RED : ONE;
    return switch (this) {
      case ALPHA -> new Swizzle(ZERO, ZERO, ZERO, alpha);
      case RGB, RGBA -> new Swizzle(RED, GREEN, BLUE, alpha);
      default -> new Swizzle(RED, RED, RED, alpha);
    };
  }

  /** Sets the colour channels that it lacks as reading does: to 0, or for alpha to 1. */
  public void fillIn(Texels texels) {
    if (isColor() && this != RGBA) {
      int keep = mask();
      int set = Words.ALPHA & ~keep;
      int[] words = texels.words();
      for (int i = 0, size = texels.size(); i < size; i++) {
        words[i] = words[i] & keep | set;
      }
    }
  }
}
