package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.texture.TextureObject;
import org.tepui.api.state.texture.Textures;

/**
 * The names of framebuffer objects, and the two bindings. Any name may be bound, as programs that
 * were written for the EXT functions expect.
 */
public final class Framebuffers implements Textures.Holder {
  private static final Choices<Integer> TARGETS =
      Choices.of(GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER);

  private final Profile profile;
  private final Renderer renderer;
  private final Names<Framebuffer> names;
  private final Framebuffer defaultDraw;
  private final Framebuffer defaultRead;
  private Framebuffer draw;
  private Framebuffer read;

  public Framebuffers(Frame frame) {
    profile = frame.profile();
    renderer = frame.renderer();
    names = frame.names().of(GL_FRAMEBUFFER);
    defaultDraw = new Framebuffer(profile, 0);
    defaultRead = new Framebuffer(profile, 0);
    draw = defaultDraw;
    read = defaultRead;
  }

  /** Sets the drawables behind the default framebuffer. */
  public void show(
      @Nullable WindowBuffers drawTo,
      @Nullable WindowBuffers readFrom,
      WindowBuffers.User context) {
    for (Framebuffer framebuffer : List.of(defaultDraw, defaultRead)) {
      if (framebuffer.window() != null) {
        framebuffer.window().release(context.renderer());
      }
    }
    defaultDraw.show(drawTo, context);
    defaultRead.show(readFrom, context);
  }

  /** The draw framebuffer, for a command that draws; throws unless it is complete. */
  public Framebuffer forDrawing() {
    WindowBuffers window = complete(draw).window();
    if (window != null && draw.drawsToFront()) {
      window.useFront(renderer, true);
    }
    return draw;
  }

  /** The read framebuffer, for a command that reads; throws unless it is complete. */
  public Framebuffer forReading() {
    WindowBuffers window = complete(read).window();
    if (window != null && read.readsFront()) {
      window.useFront(renderer, false);
    }
    return read;
  }

  public void glGenFramebuffers(int n, IntBuffer framebuffers) {
    names.generate(n, framebuffers);
  }

  public boolean glIsFramebuffer(int framebuffer) {
    return names.get(framebuffer) != null;
  }

  public void glBindFramebuffer(int target, int framebuffer) {
    TARGETS.decode(profile, "target", target);
    Framebuffer object = names.get(framebuffer);
    if (object == null && framebuffer != 0) {
      object = names.put(framebuffer, new Framebuffer(profile, framebuffer));
    }
    if (target != GL_READ_FRAMEBUFFER) {
      draw = object == null ? defaultDraw : object;
    }
    if (target != GL_DRAW_FRAMEBUFFER) {
      read = object == null ? defaultRead : object;
    }
  }

  public void glBindFramebufferEXT(int target, int framebuffer) {
    glBindFramebuffer(target, framebuffer);
  }

  public void glDeleteFramebuffers(int n, IntBuffer framebuffers) {
    for (Framebuffer deleted : names.delete(n, framebuffers)) {
      draw = deleted.equals(draw) ? defaultDraw : draw;
      read = deleted.equals(read) ? defaultRead : read;
    }
  }

  public int glCheckFramebufferStatus(int target) {
    return bound(target).refresh().completeness().status();
  }

  @Override
  public void release(TextureObject deleted) {
    detach(deleted);
  }

  /** The draw framebuffer, as it was when last used. */
  public Framebuffer draw() {
    return draw;
  }

  Framebuffer read() {
    return read;
  }

  Framebuffer bound(int target) {
    return TARGETS.decode(profile, "target", target) == GL_READ_FRAMEBUFFER ? read : draw;
  }

  /** Takes a deleted texture or renderbuffer off the bound framebuffers; the others keep it. */
  void detach(Object deleted) {
    for (Framebuffer framebuffer : List.of(draw, read)) {
      for (int point = 0; point < Framebuffer.POINTS; point++) {
        Attachment attachment = framebuffer.attachment(point);
        Object object =
            attachment instanceof Attachment.Texture image ? image.texture() : attachment;
        if (deleted.equals(object)) {
          framebuffer.attach(point, null);
        }
      }
    }
  }

  private static Framebuffer complete(Framebuffer framebuffer) {
    Completeness completeness = framebuffer.refresh().completeness();
    if (completeness.status() != GL_FRAMEBUFFER_COMPLETE) {
      throw new GlError(
          GL_INVALID_FRAMEBUFFER_OPERATION,
          framebuffer
              + " is "
              + Constants.name(completeness.status())
              + ": "
              + completeness.reason());
    }
    return framebuffer;
  }
}
