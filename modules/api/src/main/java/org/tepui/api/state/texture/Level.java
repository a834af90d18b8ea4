package org.tepui.api.state.texture;

import org.tepui.api.state.format.S3tc;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;

/** The place of an image in a texture. */
public record Level(TextureObject texture, int face, int number) {
  /** The image there; throws GL_INVALID_OPERATION if none has been specified. */
  public TextureImage image() {
    TextureImage image = texture.image(face, number);
    if (image == null) {
      throw GlError.invalidOperation(this + " has no image");
    }
    return image;
  }

  /** The image there, checked to contain a box that a call will replace. */
  public TextureImage around(int x, int y, int z, int width, int height, int depth) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    Checks.notNegative("depth", depth);
    TextureImage image = image();
    ImageShape shape = image.shape();
    checkInside(shape, 0, "xoffset", x, width);
    checkInside(shape, 1, "yoffset", y, height);
    checkInside(shape, 2, "zoffset", z, depth);
    boolean wholeBlocks =
        coversBlocks(x, width, shape.width()) && coversBlocks(y, height, shape.height());
    if (shape.format().compression() != null && !wholeBlocks) {
      throw GlError.invalidOperation("the area cuts through the 4x4 blocks of " + this);
    }
    return image;
  }

  @Override
  public String toString() {
    return "level " + number + " of texture " + texture.name();
  }

  private static void checkInside(
      ImageShape shape, int axis, String argument, int start, int size) {
    int border = shape.border(axis);
    int end = shape.size(axis) + border;
    if (start < -border || (long) start + size > end) {
      throw GlError.invalidValue(
          argument, start, "the start of " + size + " texels between " + -border + " and " + end);
    }
  }

  private static boolean coversBlocks(int start, int size, int whole) {
    return start % S3tc.BLOCK == 0 && (size % S3tc.BLOCK == 0 || start + size == whole);
  }
}
