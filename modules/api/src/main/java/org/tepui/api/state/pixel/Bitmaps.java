package org.tepui.api.state.pixel;

import static org.tepui.GL.*;

import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Rect;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.seam.RenderMode;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.api.state.transfer.ClientMemory;

/** Bitmaps (GL 2.1, section 3.7). */
public final class Bitmaps {
  /** Keeps a raster position that rounding left just short of a pixel's corner in that pixel. */
  private static final double NUDGE = 1.0 / 8192;

  private final Pipeline pipeline;
  private final RasterPosition raster;
  private final RenderMode renderMode;
  private final ClientMemory unpack;
  private final PixelFragments fragments;

  public Bitmaps(
      Pipeline pipeline,
      RasterPosition raster,
      RenderMode renderMode,
      ClientMemory unpack,
      PixelFragments fragments) {
    this.pipeline = pipeline;
    this.raster = raster;
    this.renderMode = renderMode;
    this.unpack = unpack;
    this.fragments = fragments;
  }

  public void glBitmap(
      int width, int height, float xorig, float yorig, float xmove, float ymove, Pointer bitmap) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    DrawState state = pipeline.fragmentState();
    ClientImage image = unpack.image(PixelLayout.BITMAP, width, height, bitmap);
    if (!raster.isValid()) {
      return;
    }
    if (renderMode.diverts()) {
      renderMode.image(GL_BITMAP_TOKEN);
    } else if (image != null) {
      int x = (int) Math.floor(raster.position()[0] + NUDGE - xorig);
      int y = (int) Math.floor(raster.position()[1] + NUDGE - yorig);
      Rect area =
          state.targets().clip(state.viewport().scissor()).intersect(new Rect(x, y, width, height));
      if (!area.isEmpty()) {
        fragments.draw(
            state, area, image.part(area.x() - x, area.y() - y, area.width(), area.height()));
      }
    }
    raster.advance(xmove, ymove);
  }
}
