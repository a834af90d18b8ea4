package org.tepui.api.state.pixel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Rect;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.framebuffer.Framebuffer;
import org.tepui.api.state.framebuffer.Plane;

/**
 * Where a framebuffer has the pixels of one format.
 *
 * @param stencil for pixels of both depth and stencil, where the stencil is in another buffer
 */
record Source(Rect bounds, Plane plane, @Nullable Plane stencil) {
  /** Throws GL_INVALID_OPERATION if the framebuffer cannot be read in this format. */
  static Source of(Framebuffer framebuffer, PixelFormat format) {
    if (framebuffer.window() == null && framebuffer.targets().samples() > 1) {
      throw GlError.invalidOperation(
          framebuffer + " is multisampled; blit it to one that is not, and read that");
    }
    Rect bounds = framebuffer.bounds();
    if (format.isColor()) {
      return new Source(bounds, require(framebuffer, framebuffer.readColor(), "read"), null);
    }
    requireBuffers(framebuffer, format);
    Plane stencil = format.hasStencil() ? framebuffer.stencil() : null;
    Plane plane = Objects.requireNonNull(format.hasDepth() ? framebuffer.depth() : stencil);
    boolean separate = format.hasDepth() && !framebuffer.packsDepthAndStencil();
    return new Source(bounds, plane, separate ? stencil : null);
  }

  /** Checks that a framebuffer has the depth and stencil buffers that a format needs. */
  static void requireBuffers(Framebuffer framebuffer, PixelFormat format) {
    if (format.hasDepth()) {
      require(framebuffer, framebuffer.depth(), "depth");
    }
    if (format.hasStencil()) {
      require(framebuffer, framebuffer.stencil(), "stencil");
    }
  }

  /** Reads from x, y on, inside the bounds. */
  void read(Planes planes, int x, int y, Texels to) {
    planes.read(plane, x, y, to);
    if (stencil != null) {
      Texels indices = Texels.blank(to.width(), to.height(), 1);
      planes.read(stencil, x, y, indices);
      for (int i = 0; i < to.size(); i++) {
        to.words()[i] = (to.words()[i] & Words.DEPTH) | (indices.words()[i] & Words.STENCIL);
      }
    }
  }

  private static Plane require(Framebuffer framebuffer, @Nullable Plane plane, String kind) {
    if (plane == null) {
      throw GlError.invalidOperation(framebuffer + " has no " + kind + " buffer");
    }
    return plane;
  }
}
