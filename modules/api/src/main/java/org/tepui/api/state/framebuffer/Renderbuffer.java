package org.tepui.api.state.framebuffer;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.Storage;

/** A renderbuffer object; or, with the name 0, a buffer of a drawable. */
final class Renderbuffer implements Attachment {
  private final int name;
  private @Nullable Storage storage;

  Renderbuffer(int name) {
    this.name = name;
  }

  int name() {
    return name;
  }

  @Override
  public @Nullable Storage storage() {
    return storage;
  }

  @Override
  public int layer() {
    return 0;
  }

  void allocate(Device device, InternalFormat format, int width, int height, boolean multisampled) {
    int samples = multisampled ? Device.SAMPLES : 1;
    storage = new Storage(format, device.createImage(format.storage(), width, height, 1, samples));
  }
}
