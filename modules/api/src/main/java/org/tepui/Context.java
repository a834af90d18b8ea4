package org.tepui;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/**
 * An OpenGL context with an offscreen framebuffer of its own. One thread may use it at a time.
 *
 * <pre>{@code
 * try (Context context = Context.open(640, 480)) {
 *   GL gl = context.gl();
 *   gl.glClearColor(0, 0.5f, 1, 1);
 *   gl.glClear(GL.GL_COLOR_BUFFER_BIT);
 *   context.writePng(Path.of("sky.png"));
 * }
 * }</pre>
 */
public final class Context implements AutoCloseable {
  private final BackendContext context;
  private final Drawable drawable;
  private final GL gl;
  private boolean closed;

  private Context(BackendContext context, Drawable drawable, EntryPoints calls) {
    this.context = context;
    this.drawable = drawable;
    this.gl = new GL(calls);
  }

  /** Opens a desktop OpenGL context with alpha, depth and stencil, current on this thread. */
  public static Context open(int width, int height) {
    return builder(width, height).open();
  }

  /** Starts to describe a context whose framebuffer has this size in pixels. */
  public static Builder builder(int width, int height) {
    return new Builder(width, height);
  }

  /** The GL functions of this context. */
  public GL gl() {
    return gl;
  }

  public int width() {
    return drawable.width();
  }

  public int height() {
    return drawable.height();
  }

  /** Resizes the framebuffer, whose contents become undefined. The viewport does not change. */
  public void resize(int width, int height) {
    requireOpen();
    requireSize(width, height);
    drawable.resize(width, height);
  }

  /** Makes this context current on this thread, after another was, or after {@link #release}. */
  public void makeCurrent() {
    requireOpen();
    context.makeCurrent(drawable, drawable);
  }

  /** Completes this context's commands, so that another thread may make it current. */
  public void release() {
    requireOpen();
    context.release();
  }

  /** Ends the frame and returns it as a window would show it: top row first, and opaque. */
  public BufferedImage image() {
    return image(BufferedImage.TYPE_INT_RGB);
  }

  /** Like {@link #image}, but with the framebuffer's alpha, taken as not premultiplied. */
  public BufferedImage imageWithAlpha() {
    return image(BufferedImage.TYPE_INT_ARGB);
  }

  /** Writes {@link #image} to a PNG file. */
  public void writePng(Path file) throws IOException {
    BufferedImage image = image();
    try (OutputStream bytes = Files.newOutputStream(file);
        var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
  }

  /**
   * Starts to record every fragment, clear and copy that reaches a pixel, in whichever framebuffer
   * is drawn to. Drawing is slower until the history is closed, and gives the same results.
   *
   * @param y from the bottom, as in {@code glReadPixels}; in an {@link #image} that is row {@code
   *     height() - 1 - y}
   * @throws IllegalArgumentException if no framebuffer can have such a pixel
   * @throws IllegalStateException between {@code glBegin} and {@code glEnd}
   * @throws GLException if the backend is the system's GL
   */
  public PixelHistory watchPixel(int x, int y) {
    requireOpen();
    return context.watchPixel(x, y, StackCallSite::new);
  }

  /** Frees the context and its framebuffer. Closing it again does nothing. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (drawable) {
        context.close();
      }
    }
  }

  BackendContext backend() {
    return context;
  }

  private BufferedImage image(int type) {
    requireOpen();
    context.endFrame();
    BufferedImage image = new BufferedImage(width(), height(), type);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    drawable.readFront(IntBuffer.wrap(pixels), width());
    return image;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the context is closed");
    }
  }

  private static void requireSize(int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "the size is " + width + "x" + height + "; expected at least 1x1");
    }
  }

  /** Describes a context. Numbers of bits and samples are minimums, and 0 means none. */
  public static final class Builder {
    private final int width;
    private final int height;
    private final Map<String, String> properties = new HashMap<>();
    private Profile profile = new Profile(false, 10);
    private int alphaBits = Config.DEFAULT.alphaBits();
    private int depthBits = Config.DEFAULT.depthBits();
    private int stencilBits = Config.DEFAULT.stencilBits();
    private int samples = Config.DEFAULT.samples();
    private @Nullable Context share;

    private Builder(int width, int height) {
      requireSize(width, height);
      this.width = width;
      this.height = height;
    }

    /** Asks for desktop OpenGL of at least this version. The default takes any. */
    public Builder version(int major, int minor) {
      profile = new Profile(false, 10 * major + minor);
      return this;
    }

    /** Asks for OpenGL ES of at least this version. */
    public Builder es(int major, int minor) {
      profile = new Profile(true, 10 * major + minor);
      return this;
    }

    /** The default is 8. */
    public Builder alphaBits(int bits) {
      alphaBits = count("alphaBits", bits);
      return this;
    }

    /** The default is 24. */
    public Builder depthBits(int bits) {
      depthBits = count("depthBits", bits);
      return this;
    }

    /** The default is 8. */
    public Builder stencilBits(int bits) {
      stencilBits = count("stencilBits", bits);
      return this;
    }

    /** The default is 0. */
    public Builder samples(int count) {
      samples = count("samples", count);
      return this;
    }

    /** Shares textures, buffers, shaders and display lists with a context of the same backend. */
    public Builder shareWith(Context other) {
      other.requireOpen();
      share = other;
      return this;
    }

    /** Overrides a system property, such as {@code tepui.threads}, for this context alone. */
    public Builder property(String name, String value) {
      properties.put(name, value);
      return this;
    }

    /**
     * Opens the context and makes it current on this thread.
     *
     * @throws IllegalArgumentException if a property has a bad value
     * @throws GLException if the backend cannot give what was asked for
     */
    public Context open() {
      return open(null);
    }

    Context open(@Nullable UnaryOperator<EntryPoints> layer) {
      Settings settings = Settings.load(properties);
      Backend backend = Backend.of(settings);
      var config =
          new Config(alphaBits, depthBits, stencilBits, Config.DEFAULT.accumBits(), samples, false);
      Drawable drawable = backend.createDrawable(config, width, height, settings);
      try {
        BackendContext shared = share == null ? null : share.context;
        BackendContext context =
            backend.createContext(profile, drawable.config(), false, shared, settings);
        context.makeCurrent(drawable, drawable);
        EntryPoints calls = context.entryPoints();
        return new Context(context, drawable, layer == null ? calls : layer.apply(calls));
      } catch (RuntimeException e) {
        drawable.close();
        throw e;
      }
    }

    private static int count(String name, int value) {
      if (value < 0) {
        throw new IllegalArgumentException(name + " is " + value + "; expected 0 or more");
      }
      return value;
    }
  }
}
