package org.tepui.bridge;

import org.jspecify.annotations.Nullable;
import org.tepui.GLException;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/** The system's GL, at the versions that Tepui has entry points for. */
public final class JoglBackend implements Backend {
  @Override
  public String name() {
    return "jogl";
  }

  @Override
  public Drawable createDrawable(Config config, int width, int height, Settings settings) {
    return new SystemDrawable(driver(settings), config, width, height);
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
      throw new GLException(profile + " was asked for, but the highest is " + highest);
    }
    if (share != null && !(share instanceof SystemContext)) {
      throw new GLException("a context can share only with another of the same backend");
    }
    var context =
        new SystemContext(driver(settings), highest, config, debug, (SystemContext) share);
    context.entryPoints().reportErrors(settings.debug());
    return context;
  }

  private static Driver driver(Settings settings) {
    try {
      SystemGl system = SystemGl.get();
      system.require(settings.highest(false));
      return system.driver();
    } catch (SystemGl.Unusable e) {
      throw new GLException(
          "tepui.backend=%s needs the system's OpenGL, but %s. Use tepui.backend=swrast, which needs"
                  .formatted(settings.backend(), e.getMessage())
              + " none; or, on Debian, install xvfb xauth libgl1 libglx-mesa0 libgl1-mesa-dri and"
              + " run under xvfb-run.");
    }
  }
}
