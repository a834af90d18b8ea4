package org.tepui.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Facts about the jar that is running. */
final class Installation {
  private Installation() {}

  static Path jar() {
    try {
      return Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the class path has a malformed entry", e);
    }
  }

  static String version() {
    return requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
