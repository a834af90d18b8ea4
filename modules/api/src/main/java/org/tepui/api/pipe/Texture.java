package org.tepui.api.pipe;

import java.util.List;

/**
 * A complete texture as a draw sees it.
 *
 * @param images of one format, from the base level to the last that the sampler may use, each half
 *     the size of the one before; a cube has six for each level, in the order +x, -x, +y, -y, +z,
 *     -z
 * @param border a word of the images' format
 */
public record Texture(
    Sampler sampler, List<Image> images, int border, float lodBias, float minLod, float maxLod) {}
