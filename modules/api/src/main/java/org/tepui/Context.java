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
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.tepui.Ownership.Parts;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/**
 * An OpenGL context with an offscreen framebuffer of its own. It is current on the thread that
 * opened it until {@link #release}. On any other thread, and after {@link #close}, it and its
 * {@link GL} throw {@link IllegalStateException}. A thread may have several contexts.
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
  private final Ownership ownership;
  private final GL gl;
  private volatile int width;
  private volatile int height;

  private Context(Parts parts) {
    ownership = new Ownership(parts);
    gl = new GL(ownership);
    width = parts.drawable().width();
    height = parts.drawable().height();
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

  /** The width of the framebuffer in pixels. Any thread may ask, also after {@link #close}. */
  public int width() {
    return width;
  }

  /** The height of the framebuffer in pixels. Any thread may ask, also after {@link #close}. */
  public int height() {
    return height;
  }

  /**
   * Resizes the framebuffer, whose contents become undefined. The viewport does not change.
   *
   * @throws IllegalArgumentException if no framebuffer can have this size
   * @throws GLException if the heap has no room for it; the framebuffer then stays as it was
   */
  public void resize(int width, int height) {
    Drawable drawable = ownership.parts().drawable();
    requireSize(width, height);
    try {
      drawable.resize(width, height);
    } catch (OutOfMemoryError e) {
      throw noMemory("for a framebuffer of " + width + "x" + height, e);
    }
    this.width = drawable.width();
    this.height = drawable.height();
  }

  /**
   * Makes this context current on this thread.
   *
   * @throws IllegalStateException if another thread has it, and has neither released it nor ended
   */
  public void makeCurrent() {
    Parts parts = ownership.acquire();
    parts.context().makeCurrent(parts.drawable(), parts.drawable());
  }

  /**
   * Completes this context's commands, so that another thread may make it current. Releasing it
   * again does nothing.
   */
  public void release() {
    if (!ownership.isReleased()) {
      BackendContext context = ownership.parts().context();
      try {
        context.release();
      } finally {
        ownership.release();
      }
    }
  }

  /**
   * Ends the frame and returns it as a window would show it: top row first, and opaque.
   *
   * @throws GLException if the heap has no room to finish the frame or to copy it
   */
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
    return ownership.parts().context().watchPixel(x, y, StackCallSite::new);
  }

  /**
   * Frees the context and its framebuffer. Closing it again does nothing. Any thread that could
   * {@link #makeCurrent} may close it.
   */
  @Override
  public void close() {
    Parts parts = ownership.close();
    if (parts != null) {
      try {
        parts.context().close();
      } finally {
        parts.drawable().close();
      }
    }
  }

  BackendContext backend() {
    return ownership.backend();
  }

  private BufferedImage image(int type) {
    Parts parts = ownership.parts();
    try {
      parts.context().endFrame();
      BufferedImage image = new BufferedImage(width, height, type);
      int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
      parts.drawable().readFront(IntBuffer.wrap(pixels), width);
      return image;
    } catch (OutOfMemoryError e) {
      throw noMemory("for an image of " + width + "x" + height, e);
    }
  }

  private static GLException noMemory(String purpose, OutOfMemoryError cause) {
    return new GLException("the JVM has no memory left " + purpose, cause);
  }

  private static void requireSize(int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "the size is " + width + "x" + height + "; expected at least 1x1");
    }
  }

  /**
   * Describes a context. For bits and samples, 0 means none, and any other number gives a size that
   * the backend has: on {@code swrast} 8 bits of alpha, 24 of depth, 8 of stencil, and 4 samples.
   */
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
      profile = profile(false, major, minor);
      return this;
    }

    /** Asks for OpenGL ES of at least this version. */
    public Builder es(int major, int minor) {
      profile = profile(true, major, minor);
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
      share = Objects.requireNonNull(other);
      return this;
    }

    /** Overrides a system property, such as {@code tepui.threads}, for this context alone. */
    public Builder property(String name, String value) {
      properties.put(Objects.requireNonNull(name), Objects.requireNonNull(value));
      return this;
    }

    /**
     * Opens the context and makes it current on this thread.
     *
     * @throws IllegalArgumentException if a property has a bad value, or the size is too great
     * @throws GLException if the backend cannot give what was asked for, or the heap has no room
     */
    public Context open() {
      return open(null);
    }

    Context open(@Nullable UnaryOperator<EntryPoints> layer) {
      try {
        return new Context(create(Settings.load(properties), layer));
      } catch (OutOfMemoryError e) {
        throw noMemory("for a context of " + width + "x" + height, e);
      }
    }

    private Parts create(Settings settings, @Nullable UnaryOperator<EntryPoints> layer) {
      BackendContext shared = share == null ? null : share.backend();
      Backend backend = Backend.of(settings);
      var config =
          new Config(alphaBits, depthBits, stencilBits, Config.DEFAULT.accumBits(), samples, false);
      Drawable drawable = backend.createDrawable(config, width, height, settings);
      BackendContext context = null;
      try {
        context = backend.createContext(profile, drawable.config(), false, shared, settings);
        context.makeCurrent(drawable, drawable);
        EntryPoints calls = context.entryPoints();
        return new Parts(context, drawable, layer == null ? calls : layer.apply(calls));
      } catch (RuntimeException | OutOfMemoryError e) {
        if (context != null) {
          context.close();
        }
        drawable.close();
        throw e;
      }
    }

    private static Profile profile(boolean es, int major, int minor) {
      if (major < 1 || major > 9 || minor < 0 || minor > 9) {
        throw new IllegalArgumentException(
            "the version is " + major + "." + minor + "; expected one such as 2.0");
      }
      return new Profile(es, 10 * major + minor);
    }

    private static int count(String name, int value) {
      if (value < 0) {
        throw new IllegalArgumentException(name + " is " + value + "; expected 0 or more");
      }
      return value;
    }
  }
}
