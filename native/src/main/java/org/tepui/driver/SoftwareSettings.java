package org.tepui.driver;

import java.util.Map;
import org.tepui.api.spi.Settings;

/** Under the native driver Tepui is the system's GL, so no other backend can be reached. */
final class SoftwareSettings {
  private SoftwareSettings() {}

  /** The settings of this process, with {@code auto} resolved. */
  static Settings load() {
    Settings settings = Settings.load();
    return switch (settings.backend()) {
      case "swrast" -> settings;
      case "auto" -> Settings.load(Map.of("tepui.backend", "swrast"));
      default ->
          throw new IllegalArgumentException(
              "tepui.backend is \"%s\"; expected swrast or auto for a native program"
                  .formatted(settings.backend()));
    };
  }
}
