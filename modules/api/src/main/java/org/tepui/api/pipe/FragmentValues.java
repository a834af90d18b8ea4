package org.tepui.api.pipe;

/**
 * The numbers that the tests and blending use. They change often, and cause no compilation.
 *
 * @param blendColor a word of {@link Format#RGBA8}
 * @param sampleMask the samples that may be covered, the first in bit 0
 */
public record FragmentValues(
    float alphaReference, Stencil front, Stencil back, int blendColor, int sampleMask) {

  public static final FragmentValues DEFAULT =
      new FragmentValues(0, new Stencil(0, 0xFF, 0xFF), new Stencil(0, 0xFF, 0xFF), 0, -1);

  /** Of one face; each is 8 bits. */
  public record Stencil(int reference, int valueMask, int writeMask) {}
}
