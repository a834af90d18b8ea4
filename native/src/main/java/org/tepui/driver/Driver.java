package org.tepui.driver;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tepui.GLException;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/** The methods that {@code java.c} calls. Its lock covers those that create something. */
final class Driver {
  /** As {@code glx_config.c} advertises. The buffer takes no memory until it is used. */
  private static final int ACCUM_BITS = 16;

  private record Started(Backend backend, Settings settings) {}

  private static @Nullable Started started;
  private static boolean refusedVersion;

  private Driver() {}

  static boolean start(int protocol) {
    if (protocol != Decoder.PROTOCOL) {
      log().error("the native driver came from another tepui.jar; run its env command again");
      return false;
    }
    try {
      Settings settings = SoftwareSettings.load();
      started = new Started(Backend.of(settings), settings);
      return true;
    } catch (IllegalArgumentException e) {
      log().error(e.getMessage());
      return false;
    }
  }

  static boolean isCapturing() {
    return requireNonNull(started).settings.capture() != null;
  }

  static void exiting() {
    requireNonNull(started).backend.exiting();
  }

  static @Nullable Session createSession(
      long queueAddress,
      boolean es,
      int major,
      int minor,
      boolean forwardCompatible,
      boolean debug,
      @Nullable Session share) {
    Settings settings = requireNonNull(started).settings;
    var wanted = new Profile(es, 10 * major + minor);
    if (!isVersion(major, minor) || !isOffered(wanted, settings) || forwardCompatible) {
      return null;
    }
    try {
      BackendContext shared = share == null ? null : share.context();
      BackendContext context =
          started.backend.createContext(wanted, Config.DEFAULT, debug, shared, settings);
      var queue = new CallQueue(Memory.from(queueAddress));
      if (settings.debug() != Settings.Debug.OFF) {
        queue.stopDeferring();
      }
      return new Session(context, context.entryPoints(), queue);
    } catch (GLException e) {
      log().error(e.getMessage());
      return null;
    }
  }

  /** Whether the numbers can be those of a version of OpenGL. 1.5 was followed by 2.0. */
  private static boolean isVersion(int major, int minor) {
    return major >= 1 && major <= 9 && minor >= 0 && minor <= (major == 1 ? 5 : 9);
  }

  /** Programs probe by asking for one version after another, so only the first refusal is told. */
  private static boolean isOffered(Profile wanted, Settings settings) {
    Profile highest = settings.highest(wanted.es());
    int lowest = wanted.es() ? Profile.ES_2_0.version() : 10;
    boolean offered = wanted.version() >= lowest && wanted.version() <= highest.version();
    if (!offered && !refusedVersion) {
      refusedVersion = true;
      log().info("the program asked for {}; Tepui has {}", wanted, highest);
    }
    return offered;
  }

  static @Nullable Drawable createDrawable(
      int width, int height, int alpha, int depth, int stencil, int samples, boolean doubled) {
    var config = new Config(alpha, depth, stencil, ACCUM_BITS, samples, doubled);
    try {
      return requireNonNull(started)
          .backend
          .createDrawable(config, width, height, started.settings);
    } catch (GLException e) {
      log().error(e.getMessage());
      return null;
    }
  }

  static void destroy(AutoCloseable sessionOrDrawable) throws Exception {
    sessionOrDrawable.close();
  }

  static void makeCurrent(Session session, @Nullable Drawable draw, @Nullable Drawable read) {
    session.context().makeCurrent(draw, read);
  }

  static void release(Session session) {
    session.context().release();
  }

  static long run(Session session) {
    return session.run();
  }

  static void reportMissing(Session session, long name) {
    try {
      session.context().reportMissing(Memory.string(name, -1));
    } catch (GLException e) {
      abort(e);
    }
  }

  static void resize(Drawable drawable, int width, int height) {
    drawable.resize(width, height);
  }

  static void swap(Drawable drawable) {
    drawable.swap();
  }

  static boolean frontChanged(Drawable drawable) {
    return drawable.frontChanged();
  }

  static void readFront(Drawable drawable, long pixels, int width, int height) {
    drawable.readFront(Memory.at(pixels, Integer.BYTES * width * height).asIntBuffer(), width);
  }

  /** What {@code tepui.debug=throw} means for a caller that cannot catch. */
  static void abort(GLException error) {
    log().error(error.getMessage());
    Host.abort();
  }

  /** Looked up late, as most programs never need it. */
  static Logger log() {
    return LoggerFactory.getLogger(Driver.class);
  }
}
