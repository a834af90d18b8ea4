package org.tepui.api.state.pixel;

import org.tepui.api.pipe.Rect;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.framebuffer.Framebuffer;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.api.state.transfer.ClientMemory;
import org.tepui.api.state.transfer.Conveyor;

/**
 * Reading pixels (GL 2.1, section 4.3.2). Memory for pixels outside the framebuffer is left alone.
 */
public final class ReadPixels {
  private final Profile profile;
  private final Framebuffers framebuffers;
  private final Planes planes;
  private final ClientMemory pack;
  private final Conveyor conveyor;

  public ReadPixels(
      Profile profile,
      Framebuffers framebuffers,
      Planes planes,
      ClientMemory pack,
      Conveyor conveyor) {
    this.profile = profile;
    this.framebuffers = framebuffers;
    this.planes = planes;
    this.pack = pack;
    this.conveyor = conveyor;
  }

  public void glReadPixels(
      int x, int y, int width, int height, int format, int type, Pointer pixels) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    Framebuffer framebuffer = framebuffers.forReading();
    PixelLayout layout = PixelLayout.decode(profile, format, type);
    checkReadable(framebuffer, layout);
    Source source = Source.of(framebuffer, layout.format());
    ClientImage image = pack.image(layout, width, height, pixels);
    Rect inside = source.bounds().intersect(new Rect(x, y, width, height));
    if (image != null && !inside.isEmpty()) {
      conveyor.packPixels(
          (row, layer, strip) -> source.read(planes, inside.x(), inside.y() + row, strip),
          image.part(inside.x() - x, inside.y() - y, inside.width(), inside.height()));
    }
  }

  private void checkReadable(Framebuffer framebuffer, PixelLayout layout) {
    PixelFormat format = layout.format();
    if (format == PixelFormat.COLOR_INDEX) {
      throw GlError.invalidOperation("format is GL_COLOR_INDEX, but the framebuffer holds colours");
    }
    boolean offered = format == PixelFormat.RGBA || format == framebuffer.preferredReadFormat();
    if (profile.es() && !(offered && layout.type() == PixelType.UNSIGNED_BYTE)) {
      throw GlError.invalidOperation(
          profile
              + " cannot read "
              + layout
              + "; expected GL_UNSIGNED_BYTE, and GL_RGBA or GL_IMPLEMENTATION_COLOR_READ_FORMAT");
    }
  }
}
