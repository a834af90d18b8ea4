package org.tepui.bridge;

import static org.tepui.GL.GL_BACK;
import static org.tepui.GL.GL_FRONT;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.picture.PixelReader;

/** A pbuffer of the system's GL. */
final class SystemDrawable implements Drawable {
  private final Driver driver;
  private final Config config;
  private int width;
  private int height;
  private Driver.@Nullable Surface desktop;

  /** OpenGL ES comes through another window-system interface, so it has a surface of its own. */
  private Driver.@Nullable Surface embedded;

  private @Nullable SystemContext lastUser;

  /** What the last swap showed. Drivers differ on whether a pbuffer's front can be read. */
  private int @Nullable [] swapped;

  private boolean closed;

  SystemDrawable(Driver driver, Config request, int width, int height) {
    this.driver = driver;
    this.width = width;
    this.height = height;
    desktop = driver.createSurface(false, request, width, height);
    config = desktop.config();
  }

  @Override
  public Config config() {
    return config;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void resize(int width, int height) {
    dropSurfaces();
    this.width = width;
    this.height = height;
  }

  @Override
  public void swap() {
    SystemContext user = lastUser;
    if (config.doubleBuffered() && user != null && !user.isClosed()) {
      user.visit(
          this,
          () -> {
            swapped = read(user, GL_BACK);
            Driver.Surface surface = surfaceFor(user);
            if (surface != null) {
              surface.swap();
            }
          });
    }
  }

  @Override
  public boolean frontChanged() {
    return true;
  }

  @Override
  public void readFront(IntBuffer to, int stride) {
    SystemContext user = lastUser;
    if (swapped != null) {
      copyOut(swapped, to, stride);
    } else if (user != null && !user.isClosed()) {
      user.visit(this, () -> copyOut(read(user, GL_FRONT), to, stride));
    }
  }

  @Override
  public void close() {
    closed = true;
    dropSurfaces();
  }

  /** The surface for a context that is about to use it, or null once it is closed. */
  Driver.@Nullable Surface surfaceFor(SystemContext user) {
    if (closed) {
      return null;
    }
    lastUser = user;
    if (user.profile().es()) {
      embedded = embedded != null ? embedded : driver.createSurface(true, config, width, height);
      return embedded;
    }
    desktop = desktop != null ? desktop : driver.createSurface(false, config, width, height);
    return desktop;
  }

  private int[] read(SystemContext user, int buffer) {
    try (var reader = new PixelReader(user.entryPoints(), user.profile(), width, height)) {
      reader.select(0, buffer);
      return reader.colors();
    }
  }

  private void copyOut(int[] pixels, IntBuffer to, int stride) {
    for (int y = 0; y < height; y++) {
      to.put(to.position() + y * stride, pixels, y * width, width);
    }
  }

  private void dropSurfaces() {
    SystemContext.releaseCurrent();
    if (desktop != null) {
      desktop.close();
    }
    if (embedded != null) {
      embedded.close();
    }
    desktop = null;
    embedded = null;
    swapped = null;
  }
}
