package org.tepui.api.spi;

/**
 * The buffers of a drawable, besides 8 bits each of red, green and blue. In a request each number
 * is a minimum.
 *
 * @param accumBits of each channel of the accumulation buffer
 * @param samples 0 for no multisampling
 */
public record Config(
    int alphaBits,
    int depthBits,
    int stencilBits,
    int accumBits,
    int samples,
    boolean doubleBuffered) {
  public static final Config DEFAULT = new Config(8, 24, 8, 16, 0, false);
}
