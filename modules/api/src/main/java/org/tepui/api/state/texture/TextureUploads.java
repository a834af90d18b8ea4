package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.api.state.transfer.ClientMemory;
import org.tepui.api.state.transfer.Conveyor;

/** Texture images from client pixels (GL 2.1, sections 3.8.1 and 3.8.2). */
public final class TextureUploads {
  private final Profile profile;
  private final Renderer renderer;
  private final Levels levels;
  private final ClientMemory unpack;
  private final Conveyor conveyor;

  public TextureUploads(Frame frame, Levels levels, ClientMemory unpack, Conveyor conveyor) {
    this.profile = frame.profile();
    this.renderer = frame.renderer();
    this.levels = levels;
    this.unpack = unpack;
    this.conveyor = conveyor;
  }

  public void glTexImage1D(
      int target,
      int level,
      int internalformat,
      int width,
      int border,
      int format,
      int type,
      Pointer pixels) {
    specify(
        1, target, level, internalformat, border, new Pixels(width, 1, 1, format, type, pixels));
  }

  public void glTexImage2D(
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int border,
      int format,
      int type,
      Pointer pixels) {
    specify(
        2,
        target,
        level,
        internalformat,
        border,
        new Pixels(width, height, 1, format, type, pixels));
  }

  public void glTexImage3D(
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int depth,
      int border,
      int format,
      int type,
      Pointer pixels) {
    specify(
        3,
        target,
        level,
        internalformat,
        border,
        new Pixels(width, height, depth, format, type, pixels));
  }

  public void glTexSubImage1D(
      int target, int level, int xoffset, int width, int format, int type, Pointer pixels) {
    replace(1, target, level, xoffset, 0, 0, new Pixels(width, 1, 1, format, type, pixels));
  }

  public void glTexSubImage2D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int type,
      Pointer pixels) {
    replace(
        2, target, level, xoffset, yoffset, 0, new Pixels(width, height, 1, format, type, pixels));
  }

  public void glTexSubImage3D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int width,
      int height,
      int depth,
      int format,
      int type,
      Pointer pixels) {
    replace(
        3,
        target,
        level,
        xoffset,
        yoffset,
        zoffset,
        new Pixels(width, height, depth, format, type, pixels));
  }

  /** The arguments that describe the client's image. */
  private record Pixels(int width, int height, int depth, int format, int type, Pointer memory) {}

  private void specify(
      int dimensions, int target, int level, int internalformat, int border, Pixels pixels) {
    ImageTarget place = ImageTarget.orProxy(dimensions).decode(profile, "target", target);
    Level at = levels.at(place, level);
    PixelLayout layout = PixelLayout.decode(profile, pixels.format, pixels.type);
    InternalFormat format = InternalFormat.ofTexture(profile, internalformat);
    if (profile.es() && internalformat != pixels.format) {
      throw GlError.invalidOperation(
          "internalformat is "
              + Constants.describe(internalformat)
              + "; in "
              + profile
              + " it must equal format");
    } else if (format == null) {
      throw GlError.invalidValue(
          "internalformat", Constants.describe(internalformat), "a texture format of " + profile);
    }
    ImageShape shape =
        levels.shape(place, format, pixels.width, pixels.height, pixels.depth, border);
    checkSuits(layout, format);
    if (place.proxy()) {
      levels.propose(at, shape);
      return;
    }
    TextureImage image = levels.create(at, shape);
    ClientImage source = source(dimensions, layout, pixels);
    fill(image, -shape.border(0), -shape.border(1), -shape.border(2), source);
    levels.commit(at, image);
  }

  private void replace(int dimensions, int target, int level, int x, int y, int z, Pixels pixels) {
    Level at = levels.at(ImageTarget.of(dimensions).decode(profile, "target", target), level);
    PixelLayout layout = PixelLayout.decode(profile, pixels.format, pixels.type);
    TextureImage image = at.around(x, y, z, pixels.width, pixels.height, pixels.depth);
    checkSuits(layout, image.shape().format());
    ClientImage source = source(dimensions, layout, pixels);
    if (source != null) {
      fill(image, x, y, z, source);
      levels.commit(at, image);
    }
  }

  private void checkSuits(PixelLayout layout, InternalFormat format) {
    boolean suits =
        profile.es()
            ? layout.format().constant() == format.constant()
            : layout.format().isColor() == format.base().isColor();
    if (!suits || layout.format() == PixelFormat.STENCIL_INDEX) {
      throw GlError.invalidOperation(layout + " cannot fill an image of format " + format);
    }
  }

  private @Nullable ClientImage source(int dimensions, PixelLayout layout, Pixels pixels) {
    return unpack.image(
        dimensions, layout, pixels.width, pixels.height, pixels.depth, pixels.memory);
  }

  private void fill(TextureImage image, int x, int y, int z, @Nullable ClientImage source) {
    if (source != null) {
      conveyor.unpack(
          source, (row, layer, strip) -> image.write(renderer, x, y + row, z + layer, strip));
    }
  }
}
