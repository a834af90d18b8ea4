package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Query;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;

/** The state that follows the bound framebuffers. */
public final class FramebufferValues implements Query {
  private static final int[] NAMES = {
    GL_DRAW_FRAMEBUFFER_BINDING,
    GL_READ_FRAMEBUFFER_BINDING,
    GL_RED_BITS,
    GL_GREEN_BITS,
    GL_BLUE_BITS,
    GL_ALPHA_BITS,
    GL_DEPTH_BITS,
    GL_STENCIL_BITS,
    GL_ACCUM_RED_BITS,
    GL_ACCUM_GREEN_BITS,
    GL_ACCUM_BLUE_BITS,
    GL_ACCUM_ALPHA_BITS,
    GL_DOUBLEBUFFER,
    GL_SAMPLE_BUFFERS,
    GL_SAMPLES,
    GL_IMPLEMENTATION_COLOR_READ_FORMAT
  };

  private final Framebuffers framebuffers;
  private final int pname;

  private FramebufferValues(Framebuffers framebuffers, int pname) {
    this.framebuffers = framebuffers;
    this.pname = pname;
  }

  public static void declare(Registry registry, Framebuffers framebuffers) {
    for (int pname : NAMES) {
      registry.query(pname, new FramebufferValues(framebuffers, pname));
    }
    registry.constant(GL_MAX_COLOR_ATTACHMENTS, Framebuffer.COLORS);
    registry.constant(GL_IMPLEMENTATION_COLOR_READ_TYPE, GL_UNSIGNED_BYTE);
    registry.constant(GL_RGBA_MODE, GL_TRUE);
    registry.constant(GL_INDEX_MODE, GL_FALSE);
    registry.constant(GL_INDEX_BITS, 0);
    registry.constant(GL_STEREO, GL_FALSE);
    registry.constant(GL_AUX_BUFFERS, 0);
  }

  @Override
  public void get(Results out) {
    Framebuffer draw = framebuffers.draw().refresh();
    WindowBuffers window = draw.window();
    int samples = draw.targets().samples();
    out.put(
        switch (pname) {
          case GL_DRAW_FRAMEBUFFER_BINDING -> draw.name();
          case GL_READ_FRAMEBUFFER_BINDING -> framebuffers.read().name();
          case GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS ->
              bits(firstColor(draw), pname - GL_RED_BITS);
          case GL_DEPTH_BITS -> draw.depth() == null ? 0 : draw.depth().format().depthBits();
          case GL_STENCIL_BITS ->
              draw.stencil() == null ? 0 : draw.stencil().format().stencilBits();
          case GL_DOUBLEBUFFER -> window != null && window.config().doubleBuffered() ? 1 : 0;
          case GL_SAMPLE_BUFFERS -> samples > 1 ? 1 : 0;
          case GL_SAMPLES -> samples > 1 ? samples : 0;
          case GL_IMPLEMENTATION_COLOR_READ_FORMAT ->
              framebuffers.read().refresh().preferredReadFormat().constant();
          default -> window == null ? 0 : window.config().accumBits();
        });
  }

  private static int bits(@Nullable Plane color, int channel) {
    return color == null ? 0 : color.format().bits(channel);
  }

  private static @Nullable Plane firstColor(Framebuffer framebuffer) {
    Plane first = framebuffer.drawnColors().isEmpty() ? null : framebuffer.drawnColors().get(0);
    for (int point = 0; point < Framebuffer.COLORS && first == null; point++) {
      first = framebuffer.plane(point);
    }
    return first;
  }
}
