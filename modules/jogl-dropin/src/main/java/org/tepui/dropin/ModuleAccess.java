package org.tepui.dropin;

import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/**
 * Lets the renderer load the Vector API, which a JVM started without {@code --add-modules} leaves
 * out. The loading itself is slow, so the renderer puts it off until it wants vectors.
 */
final class ModuleAccess {
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private ModuleAccess() {}

  /** On failure the renderer runs scalar and says so. */
  static void grant(Instrumentation instrumentation, Module renderer) {
    if (Object.class.getModule().isExported(LOADER_PACKAGE, renderer)) {
      return;
    }
    try {
      var exports = Map.of(LOADER_PACKAGE, Set.of(renderer));
      instrumentation.redefineModule(
          Object.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(ModuleAccess.class).debug("Could not export {}", LOADER_PACKAGE, e);
    }
  }
}
