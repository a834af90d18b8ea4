package org.tepui.dropin.guest.gl;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.EntryPoints;

/** Where GL calls go from a thread with no current context. Drivers ignore them; so does this. */
final class NoContext {
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  /** Each function does nothing and returns zero. */
  static final EntryPoints CALLS =
      (EntryPoints)
          Proxy.newProxyInstance(
              EntryPoints.class.getClassLoader(),
              new Class<?>[] {EntryPoints.class},
              (proxy, method, arguments) -> {
                if (!WARNED.getAndSet(true)) {
                  LoggerFactory.getLogger(NoContext.class)
                      .warn(
                          "{} was ignored, because no context is current on thread {}",
                          method.getName(),
                          Thread.currentThread().getName());
                }
                Class<?> result = method.getReturnType();
                return result.isPrimitive() && result != void.class
                    ? Array.get(Array.newInstance(result, 1), 0)
                    : null;
              });

  private NoContext() {}
}
