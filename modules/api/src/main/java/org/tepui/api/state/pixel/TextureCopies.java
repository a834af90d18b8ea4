package org.tepui.api.state.pixel;

import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.framebuffer.Framebuffer;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.framebuffer.Plane;
import org.tepui.api.state.texture.ImageShape;
import org.tepui.api.state.texture.ImageTarget;
import org.tepui.api.state.texture.Level;
import org.tepui.api.state.texture.Levels;
import org.tepui.api.state.texture.TextureImage;
import org.tepui.api.state.transfer.PixelTransfer;

/** Texture images from the read framebuffer (GL 2.1, section 3.8.2). */
public final class TextureCopies {
  private final Profile profile;
  private final Renderer renderer;
  private final Framebuffers framebuffers;
  private final Levels levels;
  private final Planes planes;
  private final PixelTransfer transfer;

  public TextureCopies(
      Frame frame,
      Framebuffers framebuffers,
      Levels levels,
      Planes planes,
      PixelTransfer transfer) {
    this.profile = frame.profile();
    this.renderer = frame.renderer();
    this.framebuffers = framebuffers;
    this.levels = levels;
    this.planes = planes;
    this.transfer = transfer;
  }

  public void glCopyTexImage1D(
      int target, int level, int internalformat, int x, int y, int width, int border) {
    specify(1, target, level, internalformat, new Rect(x, y, width, 1), border);
  }

  public void glCopyTexImage2D(
      int target, int level, int internalformat, int x, int y, int width, int height, int border) {
    specify(2, target, level, internalformat, new Rect(x, y, width, height), border);
  }

  public void glCopyTexSubImage1D(int target, int level, int xoffset, int x, int y, int width) {
    replace(1, target, level, xoffset, 0, 0, new Rect(x, y, width, 1));
  }

  public void glCopyTexSubImage2D(
      int target, int level, int xoffset, int yoffset, int x, int y, int width, int height) {
    replace(2, target, level, xoffset, yoffset, 0, new Rect(x, y, width, height));
  }

  public void glCopyTexSubImage3D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int zoffset,
      int x,
      int y,
      int width,
      int height) {
    replace(3, target, level, xoffset, yoffset, zoffset, new Rect(x, y, width, height));
  }

  private void specify(
      int dimensions, int target, int level, int internalformat, Rect area, int border) {
    ImageTarget place = ImageTarget.of(dimensions).decode(profile, "target", target);
    Level at = levels.at(place, level);
    Framebuffer framebuffer = framebuffers.forReading();
    InternalFormat format = InternalFormat.ofTexture(profile, internalformat);
    if (format == null || InternalFormat.isCount(internalformat)) {
      throw GlError.invalidEnum("internalformat", internalformat, "a texture format of " + profile);
    }
    ImageShape shape = levels.shape(place, format, area.width(), area.height(), 1, border);
    Source source = source(framebuffer, format);
    TextureImage image = levels.create(at, shape);
    copy(source, area, image, -shape.border(0), -shape.border(1), 0);
    levels.commit(at, image);
  }

  private void replace(int dimensions, int target, int level, int x, int y, int z, Rect area) {
    Level at = levels.at(ImageTarget.of(dimensions).decode(profile, "target", target), level);
    Framebuffer framebuffer = framebuffers.forReading();
    TextureImage image = at.around(x, y, z, area.width(), area.height(), 1);
    copy(source(framebuffer, image.shape().format()), area, image, x, y, z);
    levels.commit(at, image);
  }

  private Source source(Framebuffer framebuffer, InternalFormat format) {
    BaseFormat base = format.base();
    Source source = Source.of(framebuffer, pixelsOf(base));
    if (profile.es() && (base.hasDepth() || (base.mask() & ~source.plane().format().mask()) != 0)) {
      throw GlError.invalidOperation(framebuffer + " lacks components of the format " + format);
    }
    return source;
  }

  private void copy(Source source, Rect area, TextureImage image, int x, int y, int z) {
    Rect inside = area.intersect(source.bounds());
    if (inside.isEmpty()) {
      return;
    }
    PixelFormat format = pixelsOf(image.shape().format().base());
    int left = x + inside.x() - area.x();
    int bottom = y + inside.y() - area.y();
    if (image.isPlain() && source.stencil() == null && !transfer.changes(format)) {
      Plane to = Plane.of(image.storage(), z);
      planes.copy(source.plane(), Stretch.shift(inside, left, bottom), to, Planes.ALL);
      return;
    }
    Texels pixels = planes.room(inside);
    source.read(planes, inside.x(), inside.y(), pixels);
    transfer.apply(format, pixels);
    if (image.shape().format().compression() == null) {
      image.write(renderer, left, bottom, z, pixels);
    } else {
      image.write(renderer, x, y, z, padded(pixels, inside, area));
    }
  }

  /** Blocks are written whole, so the undefined pixels outside the framebuffer become zero. */
  private static Texels padded(Texels pixels, Rect inside, Rect area) {
    Texels all = Texels.blank(area.width(), area.height(), 1);
    for (int row = 0; row < pixels.height(); row++) {
      int at = all.offsetOf(inside, area.x(), area.y()) + row * all.width();
      System.arraycopy(pixels.words(), pixels.offset(row, 0), all.words(), at, pixels.width());
    }
    return all;
  }

  private static PixelFormat pixelsOf(BaseFormat base) {
    return switch (base) {
      case DEPTH -> PixelFormat.DEPTH_COMPONENT;
      case DEPTH_STENCIL -> PixelFormat.DEPTH_STENCIL;
      default -> PixelFormat.RGBA;
    };
  }
}
