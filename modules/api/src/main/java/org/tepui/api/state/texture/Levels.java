package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;

/**
 * What all the calls that specify texture images share: their rules (section 3.8.1), and proxies.
 */
public final class Levels {
  private final Profile profile;
  private final Device device;
  private final Textures textures;
  private final Mipmaps mipmaps;
  private final @Nullable ImageShape[][] proxies =
      new ImageShape[TextureTarget.COUNT][TextureTarget.PLANE.levels()];

  public Levels(Frame frame, Textures textures, Mipmaps mipmaps) {
    this.profile = frame.profile();
    this.device = frame.device();
    this.textures = textures;
    this.mipmaps = mipmaps;
  }

  /** A level of the texture that is bound to a target. */
  public Level at(ImageTarget target, int level) {
    target.texture().checkLevel(level);
    return new Level(textures.bound(target.texture()), target.face(), level);
  }

  /** Checks what a call says of a new image, all but whether its size is supported. */
  public ImageShape shape(
      ImageTarget target, InternalFormat format, int width, int height, int depth, int border) {
    TextureTarget texture = target.texture();
    boolean borders = !profile.es() && texture != TextureTarget.RECTANGLE;
    Checks.inRange("border", border, 0, borders ? 1 : 0);
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    Checks.notNegative("depth", depth);
    // Cube maps of depths came with GL 3.0, but programs expect them of framebuffer objects.
    boolean takesDepths =
        texture == TextureTarget.CUBE ? !profile.es() : texture != TextureTarget.VOLUME;
    if (format.base().hasDepth() && !takesDepths) {
      throw GlError.invalidOperation(
          Constants.name(texture.constant()) + " cannot have the depth format " + format);
    }
    if (format.compression() != null) {
      if (texture != TextureTarget.PLANE && texture != TextureTarget.CUBE) {
        throw new GlError(
            GL_INVALID_ENUM,
            Constants.name(texture.constant()) + " cannot have the format " + format);
      }
      if (border != 0) {
        throw GlError.invalidOperation("border is 1; " + format + " cannot have one");
      }
    }
    return ImageShape.framed(format, texture.dimensions(), width, height, depth, border);
  }

  /** Makes an image that is not yet part of the texture; throws if its size is not supported. */
  public TextureImage create(Level level, ImageShape shape) {
    GlError refusal = refusal(level, shape);
    if (refusal != null) {
      throw refusal;
    }
    return new TextureImage(device, shape);
  }

  /**
   * Puts an image in its place once it has been filled, or hears that the one there has changed.
   */
  public void commit(Level level, TextureImage image) {
    if (!image.equals(level.texture().image(level.face(), level.number()))) {
      level.texture().setImage(level.face(), level.number(), image);
    }
    mipmaps.changed(level);
  }

  /** Records in a proxy whether an image could be made. */
  void propose(Level level, ImageShape shape) {
    proxies[level.texture().target().ordinal()][level.number()] =
        refusal(level, shape) == null ? shape : null;
  }

  /** What a proxy last accepted at a level. */
  @Nullable ImageShape proposed(Level level) {
    return proxies[level.texture().target().ordinal()][level.number()];
  }

  private @Nullable GlError refusal(Level level, ImageShape shape) {
    TextureTarget target = level.texture().target();
    int limit = target.maxSize() >> level.number();
    boolean anySize = profile.has(20, 20);
    for (int axis = 0; axis < shape.dimensions(); axis++) {
      int size = shape.size(axis);
      if (size < 0 || size > limit || (!anySize && Integer.bitCount(size) > 1)) {
        return GlError.invalidValue(
            axis == 0 ? "width" : axis == 1 ? "height" : "depth",
            shape.framedSize(axis),
            (anySize ? "0 to " : "a power of two up to ") + limit + " inside the border");
      }
    }
    if (target == TextureTarget.CUBE && shape.width() != shape.height()) {
      return GlError.invalidValue(
          "height", shape.framedSize(1), shape.framedSize(0) + ", as a cube's faces are square");
    }
    return null;
  }
}
