package org.tepui.swrast;

import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Renderer;
import org.tepui.swrast.image.SoftImage;
import org.tepui.swrast.kernel.Vectors;

/** The renderer that runs on the CPU. */
public final class SoftDevice implements Device {
  @Override
  public Image createImage(Format format, int width, int height, int layers, int samples) {
    return new SoftImage(format, width, height, layers, samples);
  }

  @Override
  public Renderer createRenderer(int threads, Simd simd) {
    return new SoftRenderer(threads, simd == Simd.ON && !Vectors.available() ? Simd.OFF : simd);
  }

  @Override
  public int vectorBits() {
    return Vectors.available() ? Vectors.bits() : 0;
  }
}
