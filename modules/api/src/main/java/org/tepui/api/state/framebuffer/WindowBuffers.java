package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.Storage;
import org.tepui.api.state.format.Words;

/** A drawable whose buffers are images of a renderer. */
public final class WindowBuffers implements Drawable {
  /**
   * A context that has been made current with a drawable.
   *
   * @param flush hands the renderer the commands that the context has held back
   * @param thread on which it was made current
   */
  public record User(Renderer renderer, Runnable flush, Thread thread) {}

  private final Device device;
  private final Config config;
  private final Renderbuffer front = new Renderbuffer(0);
  private final Renderbuffer back = new Renderbuffer(0);
  private final Renderbuffer depthStencil = new Renderbuffer(0);
  private short @Nullable [] accumulation;
  private Rect bounds = new Rect(0, 0, 0, 0);

  /** The pixels to present. A swap puts them here, and in the front image only if that is used. */
  private int[] shown = {};

  private boolean frontIsBehind;
  private boolean frontChanged;

  /** The latest first. GLX lets a thread that loads textures bind the window of one that draws. */
  private final List<User> users = new CopyOnWriteArrayList<>();

  private @Nullable Renderer idleRenderer;

  /** Has the buffers that are asked for, each at the one size that there is. */
  public WindowBuffers(Device device, Config request, int width, int height) {
    this.device = device;
    config =
        new Config(
            request.alphaBits() > 0 ? 8 : 0,
            request.depthBits() > 0 ? 24 : 0,
            request.stencilBits() > 0 ? 8 : 0,
            request.accumBits() > 0 ? Short.SIZE : 0,
            request.samples() > 0 ? Device.SAMPLES : 0,
            request.doubleBuffered());
    allocate(width, height);
  }

  /** Hears that a context has become current with it. */
  void acquire(User context) {
    release(context.renderer);
    users.add(0, context);
  }

  /** Hears that a context has completed its commands, and is no longer current with it. */
  void release(Renderer context) {
    users.removeIf(user -> user.renderer.equals(context));
  }

  /**
   * Four signed fractions for each pixel, in rows from the bottom; null if it has no such buffer.
   */
  public short @Nullable [] accumulation() {
    if (accumulation == null && config.accumBits() > 0) {
      accumulation = new short[4 * width() * height()];
    }
    return accumulation;
  }

  @Override
  public Config config() {
    return config;
  }

  @Override
  public int width() {
    return bounds.width();
  }

  @Override
  public int height() {
    return bounds.height();
  }

  @Override
  public void resize(int width, int height) {
    if (width != width() || height != height()) {
      renderer().finish();
      allocate(width, height);
    }
  }

  @Override
  public void swap() {
    Renderer renderer = renderer();
    if (config.doubleBuffered()) {
      renderer.read(surface(back), bounds, shown(), 0, width());
      frontIsBehind = true;
      frontChanged = true;
    }
    renderer.finish();
  }

  @Override
  public boolean frontChanged() {
    User user = user();
    if (user != null) {
      user.flush.run();
    }
    return frontChanged;
  }

  @Override
  public void readFront(IntBuffer to, int stride) {
    Renderer renderer = renderer();
    int[] pixels = shown();
    if (!frontIsBehind) {
      renderer.read(surface(front), bounds, pixels, 0, width());
    }
    int opaque = config.alphaBits() > 0 ? 0 : Words.ALPHA;
    int[] row = new int[width()];
    for (int y = 0; y < height(); y++) {
      System.arraycopy(pixels, (height() - 1 - y) * row.length, row, 0, row.length);
      for (int x = 0; x < row.length; x++) {
        row[x] = Words.swapRedAndBlue(row[x]) | opaque;
      }
      to.put(to.position() + y * stride, row);
    }
    frontChanged = false;
  }

  @Override
  public void close() {
    if (idleRenderer != null) {
      idleRenderer.close();
      idleRenderer = null;
    }
  }

  /** What a context draws to and reads at first. */
  int mainBuffer() {
    return config.doubleBuffered() ? GL_BACK : GL_FRONT;
  }

  @Nullable Renderbuffer buffer(int point) {
    return switch (point) {
      case Framebuffer.FRONT -> front;
      case Framebuffer.BACK -> config.doubleBuffered() ? back : null;
      case Framebuffer.DEPTH -> config.depthBits() > 0 ? depthStencil : null;
      case Framebuffer.STENCIL -> config.stencilBits() > 0 ? depthStencil : null;
      default -> null;
    };
  }

  /** Readies the front image for a command of the context with this renderer. */
  void useFront(Renderer renderer, boolean drawing) {
    if (frontIsBehind) {
      renderer.write(surface(front), bounds, shown, 0, width());
      frontIsBehind = false;
    }
    frontChanged |= drawing;
  }

  private int[] shown() {
    if (shown.length != width() * height()) {
      shown = new int[width() * height()];
    }
    return shown;
  }

  private void allocate(int width, int height) {
    if (Math.min(width, height) < 0 || Math.max(width, height) > Device.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a drawable of " + width + "x" + height + "; each side may be up to " + Device.MAX_SIZE);
    }
    boolean multisampled = config.samples() > 0;
    InternalFormat color = InternalFormat.of(config.alphaBits() > 0 ? GL_RGBA8 : GL_RGB8);
    Storage drawn = Renderbuffer.allocate(device, color, width, height, multisampled);
    // Most programs never use a front buffer that has a back buffer.
    Storage spare = Renderbuffer.describe(device, color, width, height, multisampled);
    Storage tested = null;
    if (config.depthBits() > 0 || config.stencilBits() > 0) {
      int withDepth = config.stencilBits() > 0 ? GL_DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT24;
      var format = InternalFormat.of(config.depthBits() > 0 ? withDepth : GL_STENCIL_INDEX8);
      tested = Renderbuffer.allocate(device, format, width, height, multisampled);
    }
    // Nothing changes until all the memory has been found.
    front.setStorage(config.doubleBuffered() ? spare : drawn);
    back.setStorage(config.doubleBuffered() ? drawn : null);
    depthStencil.setStorage(tested);
    bounds = new Rect(0, 0, width, height);
    accumulation = null;
    frontIsBehind = false;
    frontChanged = true;
  }

  /** This thread's context, or else the latest. */
  private @Nullable User user() {
    User latest = null;
    for (User user : users) {
      if (user.thread.equals(Thread.currentThread())) {
        return user;
      }
      latest = latest == null ? user : latest;
    }
    return latest;
  }

  private Renderer renderer() {
    User user = user();
    if (user != null) {
      user.flush.run();
      return user.renderer;
    }
    if (idleRenderer == null) {
      idleRenderer = device.createRenderer(1, Device.Simd.OFF);
    }
    return idleRenderer;
  }

  private static Surface surface(Renderbuffer buffer) {
    return new Surface(Objects.requireNonNull(buffer.storage()).image(), 0);
  }
}
