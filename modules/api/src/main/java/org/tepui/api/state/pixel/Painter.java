package org.tepui.api.state.pixel;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Rect;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.fragment.FragmentOps;
import org.tepui.api.state.framebuffer.Framebuffer;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.framebuffer.Plane;

/**
 * The last step of drawing and of copying pixels. Colours and depths become fragments, unless those
 * would only be stored. Pixels with stencil pass only the scissor test and the write masks (GL 2.1,
 * section 4.3.1).
 */
public final class Painter {
  private final Framebuffers framebuffers;
  private final Pipeline pipeline;
  private final FragmentOps ops;
  private final Planes planes;
  private final PixelFragments fragments;

  public Painter(
      Framebuffers framebuffers,
      Pipeline pipeline,
      FragmentOps ops,
      Planes planes,
      PixelFragments fragments) {
    this.framebuffers = framebuffers;
    this.pipeline = pipeline;
    this.ops = ops;
    this.planes = planes;
    this.fragments = fragments;
  }

  /** The pixels that can be painted. Throws the error of a command that cannot draw this format. */
  Rect clip(PixelFormat format) {
    pipeline.requireDrawable();
    Framebuffer framebuffer = framebuffers.forDrawing();
    Source.requireBuffers(framebuffer, format);
    return framebuffer.bounds().intersect(ops.scissor().area());
  }

  /** Paints the pixels of a stretch's source. */
  void paint(PixelFormat format, Stretch stretch, Texels source) {
    Rect area = stretch.destination();
    Texels pixels = planes.stretch(stretch, source);
    if (!isDirect(format)) {
      fragments.draw(pipeline.fragmentState(), area, pixels, format.isColor());
      return;
    }
    for (Destination to : destinations(format)) {
      planes.write(to.plane(), area.x(), area.y(), pixels, to.mask());
    }
  }

  /** Paints pixels straight from a buffer where one copy does that, and tells whether it did. */
  boolean copy(PixelFormat format, Stretch stretch, Source source) {
    List<Destination> destinations = destinations(format);
    if (source.stencil() != null || destinations.size() != 1 || !isDirect(format)) {
      return false;
    }
    planes.copy(source.plane(), stretch, destinations.get(0).plane(), destinations.get(0).mask());
    return true;
  }

  private record Destination(Plane plane, int mask) {}

  private boolean isDirect(PixelFormat format) {
    return format.hasStencil()
        || (format.isColor() && PixelFragments.onlyStoresColors(pipeline.fragmentState()));
  }

  private List<Destination> destinations(PixelFormat format) {
    Framebuffer framebuffer = framebuffers.forDrawing();
    List<Destination> all = new ArrayList<>();
    if (format.isColor()) {
      for (Plane plane : framebuffer.drawnColors()) {
        all.add(new Destination(plane, Planes.ALL));
      }
    }
    Plane depth = framebuffer.depth();
    if (format.hasDepth() && depth != null && ops.depth().writeMask()) {
      all.add(new Destination(depth, Words.DEPTH));
    }
    Plane stencil = framebuffer.stencil();
    if (format.hasStencil() && stencil != null) {
      all.add(new Destination(stencil, ops.stencil().writeMask() << Words.STENCIL_SHIFT));
    }
    return all;
  }
}
