package org.tepui.api.state.format;

import static org.tepui.GL.*;

import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.GlError;

/** A format and a type of client pixels that go together. */
public record PixelLayout(PixelFormat format, PixelType type) {
  /** Of {@code glBitmap} and the polygon stipple. */
  public static final PixelLayout BITMAP =
      new PixelLayout(PixelFormat.COLOR_INDEX, PixelType.BITMAP);

  /** Decodes the {@code format} and {@code type} arguments of a call. */
  public static PixelLayout decode(Profile profile, int format, int type) {
    PixelLayout layout =
        new PixelLayout(
            PixelFormat.ALL.decode(profile, "format", format),
            PixelType.ALL.decode(profile, "type", type));
    layout.check(profile);
    return layout;
  }

  /** The size of a pixel in a fetched row. */
  public int bytes() {
    return type.bytes() * (type.fields() == 0 ? format.components() : 1);
  }

  @Override
  public String toString() {
    return "format "
        + Constants.name(format.constant())
        + " with type "
        + Constants.name(type.constant());
  }

  private void check(Profile profile) {
    if (type == PixelType.BITMAP && !format.isIndex()) {
      throw GlError.invalidEnum(
          "format", format.constant(), "GL_COLOR_INDEX or GL_STENCIL_INDEX, as type is GL_BITMAP");
    }
    if (profile.es() && (type == PixelType.BYTE || type == PixelType.SHORT || isWide())) {
      throw GlError.invalidEnum("type", type.constant(), "an unsigned type in " + profile);
    }
    if (!fits() || (profile.es() && !fitsInEs())) {
      boolean notPacked = format == PixelFormat.DEPTH_STENCIL && type.fields() == 0;
      throw new GlError(
          notPacked && !profile.es() ? GL_INVALID_ENUM : GL_INVALID_OPERATION,
          this + " is no layout of pixels in " + profile);
    }
  }

  private boolean isWide() {
    return type == PixelType.INT || type == PixelType.FLOAT;
  }

  private boolean fits() {
    return switch (type.fields()) {
      case 0 -> format != PixelFormat.DEPTH_STENCIL;
      case 2 -> format == PixelFormat.DEPTH_STENCIL;
      case 3 -> format == PixelFormat.RGB;
      default -> format.components() == 4;
    };
  }

  /** Unpacked colours are bytes there, and depths are not. */
  private boolean fitsInEs() {
    return type.fields() != 0 || format.isColor() == (type == PixelType.UNSIGNED_BYTE);
  }
}
