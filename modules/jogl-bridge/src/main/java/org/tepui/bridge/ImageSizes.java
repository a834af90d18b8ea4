package org.tepui.bridge;

import static org.tepui.GL.*;

import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Queries;

/** The sizes of images in client memory, for refusing a buffer that C code would overrun. */
record ImageSizes(EntryPoints gl, Profile profile, boolean packing) {
  /** Under the present pixel store. An image of one layer is taken to have two dimensions. */
  long bytes(int width, int height, int depth, int format, int type) {
    if (width <= 0 || height <= 0 || depth <= 0) {
      return 0;
    }
    // Doubles are exact for any size that a buffer has, and do not wrap beyond.
    double pixel = type == GL_BITMAP ? 1.0 / Byte.SIZE : pixelBytes(format, type);
    int alignment =
        Math.max(1, Queries.integer(gl, packing ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT));
    double rowLength = mode(GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH, width);
    double rows = mode(GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS, 0) + height - 1;
    if (depth > 1) {
      double layers = mode(GL_PACK_SKIP_IMAGES, GL_UNPACK_SKIP_IMAGES, 0) + depth - 1;
      rows += layers * mode(GL_PACK_IMAGE_HEIGHT, GL_UNPACK_IMAGE_HEIGHT, height);
    }
    double lastRow = (mode(GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS, 0) + width) * pixel;
    return (long) Math.ceil(rows * Math.ceil(rowLength * pixel / alignment) * alignment + lastRow);
  }

  /** A storage mode that OpenGL ES lacks, or what stands in for it while it is 0. */
  private double mode(int ofPacking, int ofUnpacking, int otherwise) {
    int value = profile.es() ? 0 : Queries.integer(gl, packing ? ofPacking : ofUnpacking);
    return value > 0 ? value : otherwise;
  }

  /** The bytes of one pixel, or 0 if the combination is unknown. */
  private static int pixelBytes(int format, int type) {
    return switch (type) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> components(format);
      case GL_SHORT, GL_UNSIGNED_SHORT -> 2 * components(format);
      case GL_INT, GL_UNSIGNED_INT, GL_FLOAT -> 4 * components(format);
      case GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV -> 1;
      case GL_UNSIGNED_SHORT_5_6_5,
          GL_UNSIGNED_SHORT_5_6_5_REV,
          GL_UNSIGNED_SHORT_4_4_4_4,
          GL_UNSIGNED_SHORT_4_4_4_4_REV,
          GL_UNSIGNED_SHORT_5_5_5_1,
          GL_UNSIGNED_SHORT_1_5_5_5_REV ->
          2;
      case GL_UNSIGNED_INT_8_8_8_8,
          GL_UNSIGNED_INT_8_8_8_8_REV,
          GL_UNSIGNED_INT_10_10_10_2,
          GL_UNSIGNED_INT_2_10_10_10_REV,
          GL_UNSIGNED_INT_24_8 ->
          4;
      default -> 0;
    };
  }

  private static int components(int format) {
    return switch (format) {
      case GL_RGBA, GL_BGRA -> 4;
      case GL_RGB, GL_BGR -> 3;
      case GL_RG, GL_LUMINANCE_ALPHA -> 2;
      case GL_RED,
          GL_GREEN,
          GL_BLUE,
          GL_ALPHA,
          GL_LUMINANCE,
          GL_COLOR_INDEX,
          GL_STENCIL_INDEX,
          GL_DEPTH_COMPONENT ->
          1;
      default -> 0;
    };
  }
}
