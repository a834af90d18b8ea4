package org.tepui.api.state.framebuffer;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Image;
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

  void setStorage(@Nullable Storage newStorage) {
    storage = newStorage;
  }

  /** Storage whose memory may be taken only when it is first used. */
  static Storage describe(
      Device device, InternalFormat format, int width, int height, boolean multisampled) {
    int samples = multisampled ? Device.SAMPLES : 1;
    return new Storage(format, device.createImage(format.storage(), width, height, 1, samples));
  }

  /** Storage that is about to be drawn to. */
  static Storage allocate(
      Device device, InternalFormat format, int width, int height, boolean multisampled) {
    Storage storage = describe(device, format, width, height, multisampled);
    storage.image().reserve(Image.Use.DRAWING);
    return storage;
  }
}
