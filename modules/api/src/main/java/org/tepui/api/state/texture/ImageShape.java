package org.tepui.api.state.texture;

import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.MipmapFilter;

/**
 * The format and the size of a texture image.
 *
 * @param width without the border, like the height and the depth
 * @param border 0 or 1, round each of the image's dimensions
 */
public record ImageShape(
    InternalFormat format, int dimensions, int width, int height, int depth, int border) {

  /** From the arguments of a call, whose sizes count the border in. */
  public static ImageShape framed(
      InternalFormat format, int dimensions, int width, int height, int depth, int border) {
    return new ImageShape(
        format,
        dimensions,
        width - 2 * border,
        height - (dimensions > 1 ? 2 * border : 0),
        depth - (dimensions > 2 ? 2 * border : 0),
        border);
  }

  /** The border along an axis; x is 0. */
  public int border(int axis) {
    return axis < dimensions ? border : 0;
  }

  /** The size along an axis, without the border. */
  int size(int axis) {
    return axis == 0 ? width : axis == 1 ? height : depth;
  }

  int framedSize(int axis) {
    return size(axis) + 2 * border(axis);
  }

  boolean isEmpty() {
    return width == 0 || height == 0 || depth == 0;
  }

  /** Whether a chain of mipmaps ends with it. */
  boolean isSmallest() {
    return width <= 1 && height <= 1 && depth <= 1;
  }

  /** The shape of the next level. */
  ImageShape half() {
    return new ImageShape(
        format,
        dimensions,
        MipmapFilter.half(width),
        MipmapFilter.half(height),
        MipmapFilter.half(depth),
        border);
  }

  /** Whether an image may stand where one of this shape belongs. */
  boolean matches(ImageShape other) {
    return format.constant() == other.format.constant()
        && format.storage() == other.format.storage()
        && width == other.width
        && height == other.height
        && depth == other.depth
        && border == other.border;
  }
}
