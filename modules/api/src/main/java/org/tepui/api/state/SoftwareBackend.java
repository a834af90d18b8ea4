package org.tepui.api.state;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tepui.GLException;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/** The backend {@code swrast}: the state tracker over the renderer on the class path. */
public final class SoftwareBackend implements Backend {
  private static @Nullable Device device;

  @Override
  public String name() {
    return "swrast";
  }

  @Override
  public Drawable createDrawable(Config config, int width, int height, Settings settings) {
    return ImageTopics.createDrawable(device(settings), config, width, height);
  }

  @Override
  public BackendContext createContext(
      Profile profile,
      Config config,
      boolean debug,
      @Nullable BackendContext share,
      Settings settings) {
    Profile highest = settings.highest(profile.es());
    if (profile.version() > highest.version()) {
      throw new GLException(profile + " was asked for; the highest is " + highest);
    } else if (profile.es() && profile.major() < highest.major()) {
      throw new GLException(profile + " was asked for, which " + highest + " does not include");
    } else if (share != null && !(share instanceof StateTracker)) {
      throw new GLException("a context on swrast cannot share objects with one on another backend");
    }
    return new StateTracker(device(settings), highest, settings, debug, (StateTracker) share);
  }

  /** One for the process, so that any context can use any image. */
  private static synchronized Device device(Settings settings) {
    if (device == null) {
      var found = ServiceLoader.load(Device.class, Device.class.getClassLoader()).iterator();
      if (!found.hasNext()) {
        throw new GLException("the backend swrast needs tepui-swrast on the class path");
      }
      device = found.next();
      if (settings.threads() > 1) {
        Preloader.start(device);
      }
    }
    return device;
  }
}
