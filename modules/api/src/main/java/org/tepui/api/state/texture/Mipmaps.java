package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.MipmapFilter;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;

/** Mipmap generation, on request and automatic (GL 2.1, section 3.8.8). */
public final class Mipmaps {
  private static final Choices<TextureTarget> TARGETS =
      Choices.<TextureTarget>none()
          .with(GL_TEXTURE_1D, TextureTarget.LINE)
          .with(GL_TEXTURE_2D, TextureTarget.PLANE)
          .with(GL_TEXTURE_3D, TextureTarget.VOLUME)
          .with(GL_TEXTURE_CUBE_MAP, TextureTarget.CUBE);

  private final Profile profile;
  private final Device device;
  private final Renderer renderer;
  private final Textures textures;

  public Mipmaps(Frame frame, Textures textures) {
    this.profile = frame.profile();
    this.device = frame.device();
    this.renderer = frame.renderer();
    this.textures = textures;
  }

  public void glGenerateMipmap(int target) {
    TextureObject texture = textures.bound(TARGETS.decode(profile, "target", target));
    if (texture.target() == TextureTarget.CUBE && !texture.hasBase()) {
      throw GlError.invalidOperation("the base level of the cube map lacks six faces alike");
    }
    TextureImage base = texture.image(0, texture.baseLevel());
    if (base == null) {
      return;
    }
    BaseFormat format = base.shape().format().base();
    if (profile.es() && format.hasDepth()) {
      throw GlError.invalidOperation(profile + " does not make mipmaps of depth textures");
    }
    for (int face = 0; face < texture.target().faces(); face++) {
      generate(new Level(texture, face, texture.baseLevel()));
    }
  }

  /** Hears that the texels of a level have changed. */
  void changed(Level level) {
    TextureObject texture = level.texture();
    if (level.number() == texture.baseLevel()
        && texture.parameters().integer(Parameters.Name.GENERATE_MIPMAP) == GL_TRUE) {
      generate(level);
    }
  }

  private void generate(Level base) {
    TextureObject texture = base.texture();
    ImageShape shape = base.image().shape();
    if (shape.isEmpty()) {
      return;
    }
    Texels texels = base.image().readAll(renderer);
    for (int level = base.number() + 1;
        level <= texture.maxLevel() && !shape.isSmallest();
        level++) {
      shape = shape.half();
      texels = MipmapFilter.halve(texels, shape.format().storage());
      TextureImage image = texture.image(base.face(), level);
      if (image == null || !shape.matches(image.shape())) {
        image = new TextureImage(device, shape);
        texture.setImage(base.face(), level, image);
      }
      image.writeAll(renderer, texels);
    }
  }
}
