package org.tepui.api.state.format;

import static org.tepui.GL.*;

import org.tepui.api.state.frame.Choices;

/** What the elements of a pixel in client memory mean (GL 2.1, table 3.6). */
public enum PixelFormat {
  RGBA(GL_RGBA, "RGBA"),
  RGB(GL_RGB, "RGB"),
  BGRA(GL_BGRA, "BGRA"),
  BGR(GL_BGR, "BGR"),
  RG(GL_RG, "RG"),
  RED(GL_RED, "R"),
  GREEN(GL_GREEN, "G"),
  BLUE(GL_BLUE, "B"),
  ALPHA(GL_ALPHA, "A"),
  LUMINANCE(GL_LUMINANCE, "R"),
  LUMINANCE_ALPHA(GL_LUMINANCE_ALPHA, "RA"),
  COLOR_INDEX(GL_COLOR_INDEX, "R"),
  STENCIL_INDEX(GL_STENCIL_INDEX, "R"),
  DEPTH_COMPONENT(GL_DEPTH_COMPONENT, "R"),
  DEPTH_STENCIL(GL_DEPTH_STENCIL, "RG");

  static final Choices<PixelFormat> ALL = choices();

  private final int constant;
  private final String order;

  PixelFormat(int constant, String order) {
    this.constant = constant;
    this.order = order;
  }

  public int constant() {
    return constant;
  }

  public int components() {
    return order.length();
  }

  /** The colour channel of an element; red is 0. Luminance counts as red. */
  public int channel(int element) {
    return "RGBA".indexOf(order.charAt(element));
  }

  public boolean isLuminance() {
    return this == LUMINANCE || this == LUMINANCE_ALPHA;
  }

  public boolean isIndex() {
    return this == COLOR_INDEX || this == STENCIL_INDEX;
  }

  /** Whether its pixels are colours, or indices that become colours. */
  public boolean isColor() {
    return !hasDepth() && !hasStencil();
  }

  public boolean hasDepth() {
    return this == DEPTH_COMPONENT || this == DEPTH_STENCIL;
  }

  public boolean hasStencil() {
    return this == STENCIL_INDEX || this == DEPTH_STENCIL;
  }

  private static Choices<PixelFormat> choices() {
    Choices<PixelFormat> all = Choices.none();
    for (PixelFormat format : values()) {
      all = all.with(format.constant, format);
    }
    return all;
  }
}
