package org.tepui.api.pipe;

/**
 * What a clear writes. A mask of zero leaves its buffers alone.
 *
 * @param color a word of {@link Format#RGBA8}
 * @param colorMask the channels to write, red in bit 0
 * @param depth 24 bits
 */
public record Clear(
    int color, int colorMask, int depth, boolean writeDepth, int stencil, int stencilMask) {}
