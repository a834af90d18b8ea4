package org.tepui.bridge;

import static org.tepui.GL.*;

/** The sizes of pixels in client memory, for refusing a buffer that C code would overrun. */
final class ImageSizes {
  private ImageSizes() {}

  /** The bytes of one pixel, or 0 if it has less than one or the combination is unknown. */
  static int pixelBytes(int format, int type) {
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
      case GL_LUMINANCE_ALPHA -> 2;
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
