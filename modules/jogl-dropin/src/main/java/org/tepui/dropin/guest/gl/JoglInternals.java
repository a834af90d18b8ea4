package org.tepui.dropin.guest.gl;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import jogamp.opengl.GLContextImpl;
import jogamp.opengl.GLDebugMessageHandler;
import org.tepui.DebugCallback;

/** The members of JOGL that a subclass cannot reach. */
final class JoglInternals {
  private JoglInternals() {}

  /** Keeps a context from looking for glGetString in native libraries. */
  static void skipFunctionLookup(GLContextImpl context) {
    try {
      Field found = GLContextImpl.class.getDeclaredField("glGetPtrInit");
      found.setAccessible(true);
      found.setBoolean(context, true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Tepui needs JOGL 2.6", e);
    }
  }

  /** The method that JOGL's native callback would call. */
  static DebugCallback listenerFor(GLDebugMessageHandler handler) {
    return (source, type, id, severity, text) -> {
      try {
        Method receive =
            GLDebugMessageHandler.class.getDeclaredMethod(
                "glDebugMessageARB", int.class, int.class, int.class, int.class, String.class);
        receive.setAccessible(true);
        receive.invoke(handler, source, type, id, severity, text);
      } catch (InvocationTargetException e) {
        throw e.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(e);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Tepui needs JOGL 2.6", e);
      }
    };
  }
}
