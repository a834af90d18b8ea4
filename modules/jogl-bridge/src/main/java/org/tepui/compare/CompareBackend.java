package org.tepui.compare;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.GLException;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.NameMap;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.bridge.JoglBackend;

/** Makes each drawable and each context twice. */
public final class CompareBackend implements Backend {
  private final Backend system = new JoglBackend();

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public Drawable createDrawable(Config config, int width, int height, Settings settings) {
    Drawable ours = software().createDrawable(config, width, height, settings);
    try {
      // What swrast really has, so that both sides have the same precision.
      return new CompareDrawable(
          ours, system.createDrawable(ours.config(), width, height, settings));
    } catch (RuntimeException e) {
      ours.close();
      throw e;
    }
  }

  @Override
  public BackendContext createContext(
      Profile profile,
      Config config,
      boolean debug,
      @Nullable BackendContext share,
      Settings settings) {
    if (share != null && !(share instanceof CompareContext)) {
      throw new GLException("a context can share only with another of the same backend");
    }
    var shared = (CompareContext) share;
    BackendContext ours =
        software()
            .createContext(
                profile, config, debug, shared == null ? null : shared.software, settings);
    try {
      BackendContext theirs =
          system.createContext(
              profile, config, debug, shared == null ? null : shared.system, quiet(settings));
      NameMap names = shared == null ? new NameMap() : shared.names;
      return new CompareContext(ours, theirs, names, Path.of(settings.out()));
    } catch (RuntimeException e) {
      ours.close();
      throw e;
    }
  }

  private static Backend software() {
    return Backend.named("swrast");
  }

  /** The same settings without {@code tepui.debug}, so that only swrast logs or throws. */
  private static Settings quiet(Settings settings) {
    String version = settings.version() / 10 + "." + settings.version() % 10;
    return Settings.load(
        Map.of("tepui.backend", "compare", "tepui.debug", "off", "tepui.version", version));
  }
}
