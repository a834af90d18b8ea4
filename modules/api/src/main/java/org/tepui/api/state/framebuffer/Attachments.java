package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.texture.ImageTarget;
import org.tepui.api.state.texture.TextureObject;
import org.tepui.api.state.texture.TextureTarget;
import org.tepui.api.state.texture.Textures;

/** Attaching renderbuffers and texture images to framebuffer objects. */
public final class Attachments {
  private final Profile profile;
  private final Framebuffers framebuffers;
  private final Renderbuffers renderbuffers;
  private final Textures textures;

  public Attachments(
      Profile profile, Framebuffers framebuffers, Renderbuffers renderbuffers, Textures textures) {
    this.profile = profile;
    this.framebuffers = framebuffers;
    this.renderbuffers = renderbuffers;
    this.textures = textures;
  }

  public void glFramebufferRenderbuffer(
      int target, int attachment, int renderbuffertarget, int renderbuffer) {
    Framebuffer framebuffer = framebuffers.bound(target);
    Renderbuffers.TARGETS.decode(profile, "renderbuffertarget", renderbuffertarget);
    Renderbuffer object = renderbuffers.find(renderbuffer);
    if (object == null && renderbuffer != 0) {
      throw GlError.invalidOperation("renderbuffer is " + renderbuffer + ", which names none");
    }
    attach(framebuffer, attachment, object);
  }

  public void glFramebufferTexture1D(
      int target, int attachment, int textarget, int texture, int level) {
    attach(framebuffers.bound(target), attachment, image(1, textarget, texture, level, 0));
  }

  public void glFramebufferTexture2D(
      int target, int attachment, int textarget, int texture, int level) {
    attach(framebuffers.bound(target), attachment, image(2, textarget, texture, level, 0));
  }

  public void glFramebufferTexture3D(
      int target, int attachment, int textarget, int texture, int level, int zoffset) {
    attach(framebuffers.bound(target), attachment, image(3, textarget, texture, level, zoffset));
  }

  public void glFramebufferTextureLayer(
      int target, int attachment, int texture, int level, int layer) {
    glFramebufferTexture3D(target, attachment, GL_TEXTURE_3D, texture, level, layer);
  }

  /** The points of a framebuffer object that a constant stands for. */
  static int[] points(Profile profile, int attachment) {
    int color = attachment - GL_COLOR_ATTACHMENT0;
    boolean known = Constants.exists(attachment, profile);
    if (known && color >= 0 && color < Framebuffer.COLORS) {
      return new int[] {color};
    }
    if (!profile.es() && color >= 0 && color < ColorBuffers.ATTACHMENT_CONSTANTS) {
      throw GlError.invalidOperation(
          "attachment is colour attachment " + color + "; there are " + Framebuffer.COLORS);
    }
    return switch (known ? attachment : GL_NONE) {
      case GL_DEPTH_ATTACHMENT -> new int[] {Framebuffer.DEPTH};
      case GL_STENCIL_ATTACHMENT -> new int[] {Framebuffer.STENCIL};
      case GL_DEPTH_STENCIL_ATTACHMENT -> new int[] {Framebuffer.DEPTH, Framebuffer.STENCIL};
      default ->
          throw GlError.invalidEnum("attachment", attachment, "an attachment point of " + profile);
    };
  }

  private void attach(Framebuffer framebuffer, int attachment, @Nullable Attachment object) {
    if (framebuffer.name() == 0) {
      throw GlError.invalidOperation("the default framebuffer is bound, and takes no attachments");
    }
    for (int point : points(profile, attachment)) {
      framebuffer.attach(point, object);
    }
  }

  private @Nullable Attachment image(
      int dimensions, int textarget, int texture, int level, int layer) {
    if (texture == 0) {
      return null;
    }
    TextureObject object = textures.find(texture);
    if (object == null) {
      throw GlError.invalidOperation("texture is " + texture + ", which names none");
    }
    ImageTarget place = ImageTarget.ANY.decode(profile, "textarget", textarget);
    TextureTarget kind = object.target();
    if (place.texture() != kind || ImageTarget.of(dimensions).find(profile, textarget) == null) {
      throw GlError.invalidOperation(
          "texture "
              + texture
              + " is a "
              + Constants.name(kind.constant())
              + ", which has no "
              + dimensions
              + "D image "
              + Constants.name(textarget));
    }
    kind.checkLevel(level);
    Checks.inRange("layer", layer, 0, kind.maxSize() - 1);
    return new Attachment.Texture(object, place.face(), level, layer);
  }
}
