package org.tepui.dropin;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tepui.dropin.patch.JoglCopy;

/**
 * Watches the names of classes as they load. Until JOGL or the software renderer appears it does
 * nothing else, and loads nothing else.
 */
public final class Agent implements ClassFileTransformer {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private final Instrumentation instrumentation;

  private Agent(Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
  }

  /** Runs for {@code java -javaagent:tepui.jar}. */
  public static void premain(@Nullable String options, Instrumentation instrumentation) {
    if (STARTED.compareAndSet(false, true)) {
      instrumentation.addTransformer(new Agent(instrumentation));
    }
  }

  /** Runs for {@code java -jar tepui.jar}. */
  public static void agentmain(@Nullable String options, Instrumentation instrumentation) {
    premain(options, instrumentation);
  }

  /** Whether this JVM has the agent. */
  public static boolean isRunning() {
    return STARTED.get();
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null || name == null) {
      return null;
    }
    if (name.startsWith("com/jogamp/") || name.startsWith("jogamp/")) {
      return JoglCopy.in(loader).transform(name, bytes);
    }
    if (name.startsWith("org/tepui/swrast/")) {
      ModuleAccess.grant(instrumentation, loader.getUnnamedModule());
    }
    return null;
  }
}
