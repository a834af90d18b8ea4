package org.tepui.compare;

import org.tepui.api.spi.BackendContext;
import org.tepui.bridge.PixelReader;

/** The buffers of one side, top row first. A buffer that cannot be read is empty. */
record Frame(int width, int height, int[] colors, int[] depths, int[] stencils) {
  static Frame read(BackendContext context, int framebuffer, int buffer, int width, int height) {
    try (var reader = new PixelReader(context.entryPoints(), context.profile(), width, height)) {
      reader.select(framebuffer, buffer);
      return new Frame(width, height, reader.colors(), reader.depths(), reader.stencils());
    }
  }
}
