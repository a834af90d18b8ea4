package org.tepui.api.state.pixel;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.fragment.Scissor;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.framebuffer.Framebuffer;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.framebuffer.Plane;
import org.tepui.api.state.pixel.Span.Range;

/** Blits (ARB_framebuffer_object), which heed only the scissor box. */
public final class Blits {
  private static final Choices<Integer> FILTERS = Choices.of(GL_NEAREST, GL_LINEAR);
  private static final int DEPTH_AND_STENCIL = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

  private final Frame frame;
  private final Framebuffers framebuffers;
  private final Scissor scissor;
  private final Planes planes;

  public Blits(Frame frame, Framebuffers framebuffers, Scissor scissor, Planes planes) {
    this.frame = frame;
    this.framebuffers = framebuffers;
    this.scissor = scissor;
    this.planes = planes;
  }

  public void glBlitFramebuffer(
      int srcX0,
      int srcY0,
      int srcX1,
      int srcY1,
      int dstX0,
      int dstY0,
      int dstX1,
      int dstY1,
      int mask,
      int filter) {
    Framebuffer to = framebuffers.forDrawing();
    Framebuffer from = framebuffers.forReading();
    boolean linear = FILTERS.decode(frame.profile(), "filter", filter) == GL_LINEAR;
    if ((mask & ~(GL_COLOR_BUFFER_BIT | DEPTH_AND_STENCIL)) != 0) {
      throw GlError.invalidValue(
          "mask", String.format("0x%04X", mask), "only the bits of colour, depth and stencil");
    }
    if (linear && (mask & DEPTH_AND_STENCIL) != 0) {
      throw GlError.invalidOperation("filter is GL_LINEAR, but depth and stencil take GL_NEAREST");
    }
    Range fromX = new Range(srcX0, srcX1);
    Range fromY = new Range(srcY0, srcY1);
    Range toX = new Range(dstX0, dstX1);
    Range toY = new Range(dstY0, dstY1);
    boolean multisampled = from.targets().samples() > 1 || to.targets().samples() > 1;
    if (multisampled && (fromX.length() != toX.length() || fromY.length() != toY.length())) {
      throw GlError.invalidOperation("a blit from or to a multisampled framebuffer cannot scale");
    }
    Stretch stretch =
        Stretch.of(fromX, fromY, from.bounds(), toX, toY, to.bounds().intersect(scissor.area()));
    if (stretch.isEmpty()) {
      return;
    }
    Plane color = from.readColor();
    if ((mask & GL_COLOR_BUFFER_BIT) != 0 && color != null) {
      blitColor(color, stretch, to, linear);
    }
    blitDepthAndStencil(from, stretch, to, mask);
  }

  private void blitColor(Plane from, Stretch stretch, Framebuffer to, boolean linear) {
    if (linear && stretch.scales()) {
      new LinearBlit(frame).run(from, stretch, to.targets());
      return;
    }
    for (Plane plane : to.drawnColors()) {
      planes.copy(from, stretch, plane, Planes.ALL);
    }
  }

  private void blitDepthAndStencil(Framebuffer from, Stretch stretch, Framebuffer to, int mask) {
    int depth = (mask & GL_DEPTH_BUFFER_BIT) != 0 ? Words.DEPTH : 0;
    int stencil = (mask & GL_STENCIL_BUFFER_BIT) != 0 ? Words.STENCIL : 0;
    if (from.packsDepthAndStencil() && to.packsDepthAndStencil()) {
      copy(from.depth(), stretch, to.depth(), depth | stencil);
    } else {
      copy(from.depth(), stretch, to.depth(), depth);
      copy(from.stencil(), stretch, to.stencil(), stencil);
    }
  }

  /** A buffer that either side lacks is passed over. */
  private void copy(@Nullable Plane from, Stretch stretch, @Nullable Plane to, int bits) {
    if (from != null && to != null && bits != 0) {
      planes.copy(from, stretch, to, bits);
    }
  }
}
