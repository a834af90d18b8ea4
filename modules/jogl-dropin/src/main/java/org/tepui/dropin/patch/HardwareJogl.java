package org.tepui.dropin.patch;

import org.tepui.api.spi.Backend;
import org.tepui.api.spi.Settings;

/**
 * When {@code auto} finds hardware, a JOGL that can reach it alone is best left alone: its windows
 * need no copying of pixels, and it has the versions of GL that Tepui lacks.
 */
final class HardwareJogl {
  private HardwareJogl() {}

  /** Whether the JOGL of a class loader should run unpatched. */
  static boolean isBetter(ClassLoader loader) {
    Settings settings;
    try {
      settings = Settings.load();
    } catch (IllegalArgumentException e) {
      return false; // The patched JOGL reports it, from where the program can see it.
    }
    return settings.backend().equals("auto")
        && Backend.of(settings).chosen().name().equals("jogl")
        && hasNatives(loader);
  }

  private static boolean hasNatives(ClassLoader loader) {
    String os = System.getProperty("os.name", "");
    String arch = System.getProperty("os.arch", "").replace("x86_64", "amd64");
    String platform =
        os.startsWith("Mac")
            ? "macosx-universal"
            : (os.startsWith("Windows") ? "windows-" : "linux-") + arch;
    String library = System.mapLibraryName("jogl_desktop");
    return loader.getResource("natives/" + platform + "/" + library) != null;
  }
}
