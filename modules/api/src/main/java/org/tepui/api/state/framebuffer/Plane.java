package org.tepui.api.state.framebuffer;

import org.tepui.api.pipe.Surface;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.Storage;

/** One buffer of a framebuffer, or one layer of a texture image: a surface and what it holds. */
public record Plane(Surface surface, BaseFormat format) {
  public static Plane of(Storage storage, int layer) {
    return new Plane(new Surface(storage.image(), layer), storage.format().base());
  }

  public int samples() {
    return surface.image().samples();
  }
}
