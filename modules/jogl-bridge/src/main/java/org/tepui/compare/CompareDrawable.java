package org.tepui.compare;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;

/** A drawable of each side. It shows the software's. */
final class CompareDrawable implements Drawable {
  final Drawable software;
  final Drawable system;

  /** The context that is current with it. */
  @Nullable CompareContext user;

  CompareDrawable(Drawable software, Drawable system) {
    this.software = software;
    this.system = system;
  }

  @Override
  public Config config() {
    return software.config();
  }

  @Override
  public int width() {
    return software.width();
  }

  @Override
  public int height() {
    return software.height();
  }

  @Override
  public void resize(int width, int height) {
    software.resize(width, height);
    system.resize(width, height);
  }

  @Override
  public void swap() {
    if (user != null) {
      user.endFrame();
    }
    software.swap();
    system.swap();
  }

  @Override
  public boolean frontChanged() {
    return software.frontChanged();
  }

  @Override
  public void readFront(IntBuffer to, int stride) {
    software.readFront(to, stride);
  }

  @Override
  public void close() {
    try (system) {
      software.close();
    }
  }
}
