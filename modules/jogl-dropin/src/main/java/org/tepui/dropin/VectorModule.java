package org.tepui.dropin;

import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Brings in the Vector API, which a JVM started without {@code --add-modules} leaves out. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private static boolean tried;

  private VectorModule() {}

  /** Tries once. On failure the renderer finds the module missing, runs scalar and says so. */
  static synchronized void load(Instrumentation instrumentation) {
    if (tried) {
      return;
    }
    tried = true;
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return;
    }
    try {
      var exports = Map.of(LOADER_PACKAGE, Set.of(VectorModule.class.getModule()));
      instrumentation.redefineModule(
          Object.class.getModule(), Set.of(), exports, Map.of(), Set.of(), Map.of());
      Class.forName(LOADER_PACKAGE + ".Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException | RuntimeException e) {
      LoggerFactory.getLogger(VectorModule.class).debug("Could not load {}", NAME, e);
    }
  }
}
