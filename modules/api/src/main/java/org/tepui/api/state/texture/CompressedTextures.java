package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import java.util.Objects;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.transfer.PixelStorage;

/** Texture images as compressed blocks (GL 2.1, section 3.8.3). All formats are two-dimensional. */
public final class CompressedTextures {
  /** Those that suit any picture, which is all that GL lists. */
  private static final int[] GENERAL_FORMATS = {
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT
  };

  private final Profile profile;
  private final Renderer renderer;
  private final Levels levels;
  private final PixelStorage storage;

  public CompressedTextures(Frame frame, Levels levels, PixelStorage storage) {
    this.profile = frame.profile();
    this.renderer = frame.renderer();
    this.levels = levels;
    this.storage = storage;
    int[] formats = Constants.exists(GENERAL_FORMATS[0], profile) ? GENERAL_FORMATS : new int[0];
    frame.registry().constant(GL_NUM_COMPRESSED_TEXTURE_FORMATS, formats.length);
    frame.registry().constant(GL_COMPRESSED_TEXTURE_FORMATS, formats);
  }

  public void glCompressedTexImage1D(
      int target,
      int level,
      int internalformat,
      int width,
      int border,
      int imageSize,
      Pointer data) {
    refuse(1, "internalformat", internalformat);
  }

  public void glCompressedTexImage2D(
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int border,
      int imageSize,
      Pointer data) {
    ImageTarget place = ImageTarget.orProxy(2).decode(profile, "target", target);
    InternalFormat format = format("internalformat", internalformat);
    Level at = levels.at(place, level);
    ImageShape shape = levels.shape(place, format, width, height, 1, border);
    checkSize(format, width, height, imageSize);
    if (place.proxy()) {
      levels.propose(at, shape);
    } else {
      fill(at, levels.create(at, shape), new Rect(0, 0, width, height), imageSize, data);
    }
  }

  public void glCompressedTexImage3D(
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int depth,
      int border,
      int imageSize,
      Pointer data) {
    refuse(3, "internalformat", internalformat);
  }

  public void glCompressedTexSubImage1D(
      int target, int level, int xoffset, int width, int format, int imageSize, Pointer data) {
    refuse(1, "format", format);
  }

  public void glCompressedTexSubImage2D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int imageSize,
      Pointer data) {
    ImageTarget place = ImageTarget.of(2).decode(profile, "target", target);
    if (place.texture() == TextureTarget.RECTANGLE) {
      throw GlError.invalidEnum("target", target, "one whose images can be compressed");
    }
    InternalFormat given = format("format", format);
    Level at = levels.at(place, level);
    Checks.notNegative("imageSize", imageSize);
    InternalFormat actual = at.image().shape().format();
    if (actual.constant() != format) {
      throw GlError.invalidOperation("format is " + given + "; " + at + " has " + actual);
    }
    TextureImage image = at.around(xoffset, yoffset, 0, width, height, 1);
    checkSize(actual, width, height, imageSize);
    fill(at, image, new Rect(xoffset, yoffset, width, height), imageSize, data);
  }

  public void glCompressedTexSubImage3D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int format,
      int imageSize,
      Pointer data) {
    refuse(3, "format", format);
  }

  public void glGetCompressedTexImage(int target, int level, Pointer img) {
    Level at = levels.at(ImageTarget.ANY.decode(profile, "target", target), level);
    if (at.image().shape().format().compression() == null) {
      throw GlError.invalidOperation(at + " is not compressed");
    }
    byte[] blocks = at.image().blocks();
    Pointer memory = storage.pack().elements("img", img, blocks.length, 1);
    if (memory != null) {
      memory.put(0, blocks, 0, blocks.length);
    }
  }

  private static void checkSize(InternalFormat format, int width, int height, int imageSize) {
    int size = Objects.requireNonNull(format.compression()).size(width, height);
    if (imageSize != size) {
      throw GlError.invalidValue("imageSize", imageSize, size + ", the size of the blocks");
    }
  }

  private void fill(Level at, TextureImage image, Rect area, int size, Pointer data) {
    Pointer memory = storage.unpack().elements("data", data, size, 1);
    if (memory != null) {
      byte[] blocks = new byte[size];
      memory.get(0, blocks, 0, size);
      image.writeBlocks(renderer, area, blocks);
    }
    levels.commit(at, image);
  }

  private InternalFormat format(String argument, int constant) {
    InternalFormat format = InternalFormat.ofTexture(profile, constant);
    if (format == null || format.compression() == null) {
      throw GlError.invalidEnum(argument, constant, "a specific compressed format of " + profile);
    }
    return format;
  }

  private static void refuse(int dimensions, String argument, int constant) {
    throw GlError.invalidEnum(
        argument,
        constant,
        "a compressed format for " + dimensions + "D images, and there is none");
  }
}
