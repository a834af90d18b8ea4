package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.Storage;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.texture.TextureTarget;

/** What is attached to a point of a framebuffer. */
public final class AttachmentQueries {
  private static final Choices<Integer> NAMES =
      Choices.of(
          GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
          GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
          GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,
          GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE,
          GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER,
          GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING,
          GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
          GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE,
          GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,
          GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
          GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,
          GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE,
          GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE);

  private final Profile profile;
  private final Framebuffers framebuffers;

  public AttachmentQueries(Profile profile, Framebuffers framebuffers) {
    this.profile = profile;
    this.framebuffers = framebuffers;
  }

  public void glGetFramebufferAttachmentParameteriv(
      int target, int attachment, int pname, IntBuffer params) {
    Framebuffer framebuffer = framebuffers.bound(target);
    Attachment object =
        framebuffer.name() == 0
            ? ofWindow(framebuffer, attachment)
            : ofObject(framebuffer, attachment);
    NAMES.decode(profile, "pname", pname);
    int value;
    if (object == null) {
      value = ofNothing(pname);
    } else if (pname >= GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
      value = identity(object, pname);
    } else {
      value = format(object.storage(), attachment, pname);
    }
    new Results(params).put(value);
  }

  private @Nullable Attachment ofWindow(Framebuffer framebuffer, int attachment) {
    if (profile.es()) {
      throw GlError.invalidOperation("the default framebuffer is bound, and has no attachments");
    }
    return switch (attachment) {
      case GL_FRONT_LEFT -> framebuffer.attachment(Framebuffer.FRONT);
      case GL_BACK_LEFT -> framebuffer.attachment(Framebuffer.BACK);
      case GL_DEPTH -> framebuffer.attachment(Framebuffer.DEPTH);
      case GL_STENCIL -> framebuffer.attachment(Framebuffer.STENCIL);
      case GL_FRONT_RIGHT, GL_BACK_RIGHT, GL_AUX0, GL_AUX1, GL_AUX2, GL_AUX3 -> null;
      default ->
          throw GlError.invalidEnum(
              "attachment",
              attachment,
              "a buffer of the default framebuffer, such as GL_BACK_LEFT");
    };
  }

  private @Nullable Attachment ofObject(Framebuffer framebuffer, int attachment) {
    int[] points = Attachments.points(profile, attachment);
    Attachment first = framebuffer.attachment(points[0]);
    if (!Objects.equals(first, framebuffer.attachment(points[points.length - 1]))) {
      throw GlError.invalidOperation("the depth and the stencil attachment differ");
    }
    return first;
  }

  private int ofNothing(int pname) {
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE
        || (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && !profile.es())) {
      return GL_NONE;
    }
    throw new GlError(
        profile.es() ? GL_INVALID_ENUM : GL_INVALID_OPERATION,
        "nothing is attached, so there is no " + Constants.name(pname));
  }

  private static int identity(Attachment object, int pname) {
    if (object instanceof Attachment.Texture image) {
      boolean cube = image.texture().target() == TextureTarget.CUBE;
      return switch (pname) {
        case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE -> GL_TEXTURE;
        case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME -> image.texture().name();
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL -> image.level();
        case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER -> image.layer();
        default -> cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + image.face() : 0;
      };
    }
    int name = ((Renderbuffer) object).name();
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
      return name == 0 ? GL_FRAMEBUFFER_DEFAULT : GL_RENDERBUFFER;
    }
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && name != 0) {
      return name;
    }
    throw GlError.invalidEnum(
        "pname", pname, "a property of a " + (name == 0 ? "default buffer" : "renderbuffer"));
  }

  private static int format(@Nullable Storage storage, int attachment, int pname) {
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) {
      // Drawing never converts to sRGB, which would take ARB_framebuffer_sRGB.
      return GL_LINEAR;
    }
    if (pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE
        && attachment == GL_DEPTH_STENCIL_ATTACHMENT) {
      throw GlError.invalidOperation("depth and stencil have no one component type");
    }
    if (storage == null) {
      return 0;
    }
    BaseFormat base = storage.format().base();
    boolean stencil = attachment == GL_STENCIL_ATTACHMENT || attachment == GL_STENCIL;
    return switch (pname) {
      case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE -> stencil ? GL_INDEX : GL_UNSIGNED_NORMALIZED;
      case GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE -> base.depthBits();
      case GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE -> base.stencilBits();
      default -> base.reportedBits(pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE);
    };
  }
}
