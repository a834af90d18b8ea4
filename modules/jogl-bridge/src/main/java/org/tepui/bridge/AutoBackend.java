package org.tepui.bridge;

import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/** The system's GL where that is hardware and can do all that swrast does, else swrast. */
public final class AutoBackend implements Backend {
  private static @Nullable Backend choice;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Backend chosen() {
    return choose();
  }

  @Override
  public Drawable createDrawable(Config config, int width, int height, Settings settings) {
    return choose().createDrawable(config, width, height, settings);
  }

  @Override
  public BackendContext createContext(
      Profile profile,
      Config config,
      boolean debug,
      @Nullable BackendContext share,
      Settings settings) {
    return choose().createContext(profile, config, debug, share, settings);
  }

  /** Chooses once for the process, so that any two contexts can share. */
  private static synchronized Backend choose() {
    if (choice == null) {
      String reason;
      try {
        reason = hardware().renderer() + " is hardware";
        choice = new JoglBackend();
      } catch (SystemGl.Unusable e) {
        reason = String.valueOf(e.getMessage());
        choice = Backend.named("swrast");
      }
      LoggerFactory.getLogger(AutoBackend.class)
          .info("Using {}, because {}", choice.name(), reason);
    }
    return choice;
  }

  private static SystemGl hardware() throws SystemGl.Unusable {
    SystemGl system = SystemGl.get();
    system.require(Profile.GL_2_1);
    if (!system.hasFramebufferObjects()) {
      throw new SystemGl.Unusable(system.renderer() + " has no framebuffer objects");
    }
    if (!system.isHardware()) {
      throw new SystemGl.Unusable(system.renderer() + " is not hardware");
    }
    return system;
  }
}
