package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Renderer;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.api.state.transfer.ClientMemory;
import org.tepui.api.state.transfer.Conveyor;

/** Reading texture images and their properties back (GL 2.1, sections 6.1.3 and 6.1.4). */
public final class TextureQueries {
  private final Profile profile;
  private final Renderer renderer;
  private final Levels levels;
  private final ClientMemory pack;
  private final Conveyor conveyor;

  public TextureQueries(Frame frame, Levels levels, ClientMemory pack, Conveyor conveyor) {
    this.profile = frame.profile();
    this.renderer = frame.renderer();
    this.levels = levels;
    this.pack = pack;
    this.conveyor = conveyor;
  }

  public void glGetTexImage(int target, int level, int format, int type, Pointer pixels) {
    Level at = levels.at(ImageTarget.ANY.decode(profile, "target", target), level);
    PixelLayout layout = PixelLayout.decode(profile, format, type);
    PixelFormat wanted = layout.format();
    if (wanted.isIndex()) {
      throw GlError.invalidEnum("format", format, "a format of colours or depths");
    }
    TextureImage image = at.texture().image(at.face(), level);
    if (image == null) {
      return;
    }
    ImageShape shape = image.shape();
    BaseFormat base = shape.format().base();
    if (wanted.isColor() != base.isColor() || (wanted.hasStencil() && !base.hasStencil())) {
      throw GlError.invalidOperation(layout + " cannot be read from the format " + shape.format());
    }
    ClientImage to =
        pack.image(
            shape.dimensions(),
            layout,
            shape.framedSize(0),
            shape.framedSize(1),
            shape.framedSize(2),
            pixels);
    if (to != null) {
      conveyor.packTexels(
          (y, z, strip) -> {
            image.read(renderer, -shape.border(0), y - shape.border(1), z - shape.border(2), strip);
            base.fillIn(strip);
          },
          to);
    }
  }

  public void glGetTexLevelParameter(int target, int level, int pname, Results params) {
    ImageTarget place = ImageTarget.ANY_OR_PROXY.decode(profile, "target", target);
    Level at = levels.at(place, level);
    TextureImage image = place.proxy() ? null : at.texture().image(at.face(), level);
    if (pname == GL_TEXTURE_COMPRESSED_IMAGE_SIZE && Constants.exists(pname, profile)) {
      if (image == null || image.shape().format().compression() == null) {
        throw GlError.invalidOperation("the level has no compressed image");
      }
      params.put(image.blocks().length);
      return;
    }
    ImageShape shape = place.proxy() ? levels.proposed(at) : image == null ? null : image.shape();
    if (shape != null) {
      params.put(property(shape, pname));
    } else {
      // Checks the name. All that is absent is zero, but for a texture's initial format.
      int format = property(new ImageShape(InternalFormat.of(1), 1, 0, 0, 0, 0), pname);
      params.put(pname == GL_TEXTURE_INTERNAL_FORMAT && !place.proxy() ? format : 0);
    }
  }

  private int property(ImageShape shape, int pname) {
    BaseFormat base = shape.format().base();
    boolean intensity = base == BaseFormat.INTENSITY;
    return switch (Constants.exists(pname, profile) ? pname : GL_NONE) {
      case GL_TEXTURE_WIDTH -> shape.framedSize(0);
      case GL_TEXTURE_HEIGHT -> shape.framedSize(1);
      case GL_TEXTURE_DEPTH -> shape.framedSize(2);
      case GL_TEXTURE_BORDER -> shape.border();
      case GL_TEXTURE_INTERNAL_FORMAT -> shape.format().constant();
      case GL_TEXTURE_RED_SIZE,
          GL_TEXTURE_GREEN_SIZE,
          GL_TEXTURE_BLUE_SIZE,
          GL_TEXTURE_ALPHA_SIZE ->
          shape.format().bits(pname - GL_TEXTURE_RED_SIZE);
      case GL_TEXTURE_LUMINANCE_SIZE -> base.isGrey() && !intensity ? base.bits(0) : 0;
      case GL_TEXTURE_INTENSITY_SIZE -> intensity ? base.bits(0) : 0;
      case GL_TEXTURE_DEPTH_SIZE -> base.depthBits();
      case GL_TEXTURE_STENCIL_SIZE -> base.stencilBits();
      case GL_TEXTURE_COMPRESSED -> shape.format().compression() == null ? GL_FALSE : GL_TRUE;
      default -> throw GlError.invalidEnum("pname", pname, "a property of a texture image");
    };
  }
}
