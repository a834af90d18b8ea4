package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.Storage;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Query;
import org.tepui.api.state.frame.Results;

/** Renderbuffer objects: their names, their binding and their storage. */
public final class Renderbuffers implements Query {
  static final Choices<Integer> TARGETS = Choices.of(GL_RENDERBUFFER);

  private final Profile profile;
  private final Device device;
  private final Framebuffers framebuffers;
  private final Names<Renderbuffer> names;
  private @Nullable Renderbuffer bound;

  public Renderbuffers(Frame frame, Framebuffers framebuffers) {
    this.profile = frame.profile();
    this.device = frame.device();
    this.framebuffers = framebuffers;
    names = frame.names().of(GL_RENDERBUFFER);
    frame.registry().query(GL_RENDERBUFFER_BINDING, this);
    frame.registry().constant(GL_MAX_RENDERBUFFER_SIZE, Device.MAX_SIZE);
    frame.registry().constant(GL_MAX_SAMPLES, Device.SAMPLES);
  }

  /** Answers GL_RENDERBUFFER_BINDING. */
  @Override
  public void get(Results out) {
    out.put(bound == null ? 0 : bound.name());
  }

  public void glGenRenderbuffers(int n, IntBuffer renderbuffers) {
    names.generate(n, renderbuffers);
  }

  public boolean glIsRenderbuffer(int renderbuffer) {
    return names.get(renderbuffer) != null;
  }

  public void glBindRenderbuffer(int target, int renderbuffer) {
    TARGETS.decode(profile, "target", target);
    bound = names.get(renderbuffer);
    if (bound == null && renderbuffer != 0) {
      bound = names.put(renderbuffer, new Renderbuffer(renderbuffer));
    }
  }

  public void glBindRenderbufferEXT(int target, int renderbuffer) {
    glBindRenderbuffer(target, renderbuffer);
  }

  public void glDeleteRenderbuffers(int n, IntBuffer renderbuffers) {
    for (Renderbuffer deleted : names.delete(n, renderbuffers)) {
      if (deleted.equals(bound)) {
        bound = null;
      }
      framebuffers.detach(deleted);
    }
  }

  public void glRenderbufferStorage(int target, int internalformat, int width, int height) {
    glRenderbufferStorageMultisample(target, 0, internalformat, width, height);
  }

  public void glRenderbufferStorageMultisample(
      int target, int samples, int internalformat, int width, int height) {
    Renderbuffer renderbuffer = bound(target);
    InternalFormat format = InternalFormat.ofRenderbuffer(profile, internalformat);
    if (format == null) {
      throw GlError.invalidEnum(
          "internalformat", internalformat, "a format that " + profile + " can draw to");
    }
    Checks.inRange("width", width, 0, Device.MAX_SIZE);
    Checks.inRange("height", height, 0, Device.MAX_SIZE);
    Checks.inRange("samples", samples, 0, Device.SAMPLES);
    renderbuffer.setStorage(Renderbuffer.allocate(device, format, width, height, samples > 0));
  }

  public void glGetRenderbufferParameteriv(int target, int pname, IntBuffer params) {
    Storage storage = bound(target).storage();
    if (storage == null) {
      InternalFormat initial = InternalFormat.of(profile.es() ? GL_RGBA4 : GL_RGBA);
      int value = property(Renderbuffer.describe(device, initial, 0, 0, false), pname);
      new Results(params).put(pname == GL_RENDERBUFFER_INTERNAL_FORMAT ? value : 0);
    } else {
      new Results(params).put(property(storage, pname));
    }
  }

  @Nullable Renderbuffer find(int name) {
    return names.get(name);
  }

  private int property(Storage storage, int pname) {
    BaseFormat base = storage.format().base();
    return switch (Constants.exists(pname, profile) ? pname : GL_NONE) {
      case GL_RENDERBUFFER_WIDTH -> storage.image().width();
      case GL_RENDERBUFFER_HEIGHT -> storage.image().height();
      case GL_RENDERBUFFER_INTERNAL_FORMAT -> storage.format().constant();
      case GL_RENDERBUFFER_SAMPLES -> storage.image().samples() > 1 ? storage.image().samples() : 0;
      case GL_RENDERBUFFER_RED_SIZE,
          GL_RENDERBUFFER_GREEN_SIZE,
          GL_RENDERBUFFER_BLUE_SIZE,
          GL_RENDERBUFFER_ALPHA_SIZE ->
          base.reportedBits(pname - GL_RENDERBUFFER_RED_SIZE);
      case GL_RENDERBUFFER_DEPTH_SIZE -> base.depthBits();
      case GL_RENDERBUFFER_STENCIL_SIZE -> base.stencilBits();
      default -> throw GlError.invalidEnum("pname", pname, "a property of a renderbuffer");
    };
  }

  private Renderbuffer bound(int target) {
    TARGETS.decode(profile, "target", target);
    if (bound == null) {
      throw GlError.invalidOperation("no renderbuffer is bound");
    }
    return bound;
  }
}
