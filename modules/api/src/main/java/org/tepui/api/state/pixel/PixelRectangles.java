package org.tepui.api.state.pixel;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Rect;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.pixel.Span.Range;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.seam.RenderMode;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.api.state.transfer.PixelPath;

/** Drawing and copying pixels at the raster position, with zoom (GL 2.1, sections 3.6.4, 4.3.3). */
public final class PixelRectangles {
  private static final Choices<PixelFormat> COPIED =
      Choices.<PixelFormat>none()
          .with(GL_COLOR, PixelFormat.RGBA)
          .with(GL_DEPTH, PixelFormat.DEPTH_COMPONENT)
          .with(GL_STENCIL, PixelFormat.STENCIL_INDEX)
          .with(GL_DEPTH_STENCIL, PixelFormat.DEPTH_STENCIL);

  private final Profile profile;
  private final RasterPosition raster;
  private final RenderMode renderMode;
  private final Framebuffers framebuffers;
  private final PixelPath path;
  private final Planes planes;
  private final Painter painter;
  private final Cell.Floats zoomX;
  private final Cell.Floats zoomY;

  public PixelRectangles(
      Frame frame,
      RasterPosition raster,
      RenderMode renderMode,
      Framebuffers framebuffers,
      PixelPath path,
      Planes planes,
      Painter painter) {
    this.profile = frame.profile();
    this.raster = raster;
    this.renderMode = renderMode;
    this.framebuffers = framebuffers;
    this.path = path;
    this.planes = planes;
    this.painter = painter;
    Group group = frame.registry().group(GL_PIXEL_MODE_BIT);
    zoomX = group.floats(GL_ZOOM_X, 1);
    zoomY = group.floats(GL_ZOOM_Y, 1);
  }

  public void glPixelZoom(float xfactor, float yfactor) {
    zoomX.set(xfactor);
    zoomY.set(yfactor);
  }

  public void glDrawPixels(int width, int height, int format, int type, Pointer pixels) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    PixelLayout layout = PixelLayout.decode(profile, format, type);
    Rect clip = painter.clip(layout.format());
    ClientImage image = path.unpack().image(layout, width, height, pixels);
    Rect whole = new Rect(0, 0, width, height);
    Stretch stretch = zoom(whole, whole, clip);
    if (rasterizes(GL_DRAW_PIXEL_TOKEN) && image != null && !stretch.isEmpty()) {
      Rect used = stretch.source();
      Texels words = planes.room(used);
      path.conveyor().unpack(image.part(used.x(), used.y(), used.width(), used.height()), words);
      painter.paint(layout.format(), stretch, words);
    }
  }

  public void glCopyPixels(int x, int y, int width, int height, int type) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    PixelFormat format = COPIED.decode(profile, "type", type);
    Rect clip = painter.clip(format);
    Source source = Source.of(framebuffers.forReading(), format);
    Stretch stretch = zoom(new Rect(x, y, width, height), source.bounds(), clip);
    if (!rasterizes(GL_COPY_PIXEL_TOKEN) || stretch.isEmpty()) {
      return;
    }
    if (path.transfer().changes(format) || !painter.copy(format, stretch, source)) {
      Rect used = stretch.source();
      Texels words = planes.room(used);
      source.read(planes, used.x(), used.y(), words);
      path.transfer().apply(format, words);
      painter.paint(format, stretch, words);
    }
  }

  /** Whether a command makes fragments. In feedback mode it leaves its token instead. */
  private boolean rasterizes(int token) {
    if (raster.isValid() && renderMode.diverts()) {
      renderMode.image(token);
    }
    return raster.isValid() && !renderMode.diverts();
  }

  private Stretch zoom(Rect area, Rect bounds, Rect clip) {
    double x = raster.position()[0];
    double y = raster.position()[1];
    return Stretch.of(
        new Range(area.x(), (double) area.x() + area.width()),
        new Range(area.y(), (double) area.y() + area.height()),
        bounds,
        new Range(x, x + (double) zoomX.get() * area.width()),
        new Range(y, y + (double) zoomY.get() * area.height()),
        clip);
  }
}
