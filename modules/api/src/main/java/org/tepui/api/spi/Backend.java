package org.tepui.api.spi;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * An implementation of GL, found with {@link ServiceLoader}. Safe for any thread. Where it cannot
 * do what is asked, it throws {@code org.tepui.GLException} with a message for the user.
 */
public interface Backend {
  /** Its value of {@code tepui.backend}. */
  String name();

  /** The backend that does the work: this one, unless it only chooses among the others. */
  default Backend chosen() {
    return this;
  }

  /** A drawable with at least the buffers asked for. */
  Drawable createDrawable(Config config, int width, int height, Settings settings);

  /**
   * A context that is not yet current.
   *
   * @param profile the API, and the lowest version that will do
   * @param config that of the drawables it will be used with
   * @param debug a debug context in the sense of KHR_debug
   * @param share a context of this backend to share objects with
   */
  BackendContext createContext(
      Profile profile,
      Config config,
      boolean debug,
      @Nullable BackendContext share,
      Settings settings);

  /** Hears that a native program is ending, for which the JVM runs no shutdown hooks. */
  default void exiting() {}

  /**
   * What a program gets: the backend that the settings name, under the layers that they ask for.
   */
  static Backend of(Settings settings) {
    Backend backend = named(settings.backend());
    return settings.capture() == null ? backend : Layer.apply("tepui.capture", backend, settings);
  }

  /** A backend with no layers. With no other installed, {@code auto} is swrast. */
  static Backend named(String name) {
    Backend software = null;
    for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
      if (backend.name().equals(name)) {
        return backend;
      }
      software = backend.name().equals("swrast") ? backend : software;
    }
    if (software == null || !name.equals("auto")) {
      throw new IllegalStateException(
          "tepui.backend is " + name + ", which needs tepui-jogl-bridge on the class path");
    }
    LoggerFactory.getLogger(Backend.class)
        .info("Using swrast, because tepui-jogl-bridge is not on the class path");
    return software;
  }
}
