package org.tepui.api.pipe;

/** A renderer implementation, found with {@link java.util.ServiceLoader}. Safe for any thread. */
public interface Device {
  /** The greatest width and height of an image or a viewport. */
  int MAX_SIZE = 8192;

  /** The one sample count besides 1. */
  int SAMPLES = 4;

  /** When a renderer uses vector instructions. Pixels do not depend on it. */
  enum Simd {
    /** Once the vector code is warm. */
    AUTO,
    OFF,
    /** From the first fragment. */
    ON
  }

  /** A new image with all bits zero. Any renderer of this device may use it. */
  Image createImage(Format format, int width, int height, int layers, int samples);

  /** A renderer that works on {@code threads} threads, its caller's included. */
  Renderer createRenderer(int threads, Simd simd);

  /** The width in bits of the vectors that renderers can use, or 0 if they cannot. */
  int vectorBits();
}
