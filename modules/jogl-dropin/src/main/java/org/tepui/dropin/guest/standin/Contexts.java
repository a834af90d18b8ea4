package org.tepui.dropin.guest.standin;

import com.jogamp.common.os.DynamicLookupHelper;
import com.jogamp.gluegen.runtime.opengl.GLProcAddressResolver;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.lang.reflect.Constructor;
import java.nio.IntBuffer;
import jogamp.opengl.GLContextImpl;
import jogamp.opengl.GLDebugMessageHandler;
import jogamp.opengl.GLDrawableHelper;
import jogamp.opengl.GLDrawableImpl;
import org.jspecify.annotations.Nullable;
import org.tepui.dropin.guest.gl.GlClasses;
import org.tepui.dropin.guest.gl.TepuiContext;
import org.tepui.dropin.patch.StandIn.Follows;
import org.tepui.dropin.patch.StandIn.Intercepts;
import org.tepui.dropin.patch.StandIn.Precedes;
import org.tepui.dropin.patch.StandIn.Replaces;

/** The natives with which JOGL sets up a context, and the places where its frames end. */
public final class Contexts {
  private static final String CONTEXT = "jogamp.opengl.GLContextImpl";
  private static final String MESSAGES = "jogamp.opengl.GLDebugMessageHandler";

  /** JOGL only ever compares an address or a handle with zero. */
  private static final long SOME_ADDRESS = 1;

  private Contexts() {}

  @Intercepts(callsTo = "com.jogamp.opengl.GLProfile", from = CONTEXT)
  public static Constructor<?> getGLCtor(GLProfile self, boolean glObject) {
    return GlClasses.constructor(self, glObject);
  }

  /** Every function can be called. Those that Tepui lacks raise an error, as on other drivers. */
  @Replaces("com.jogamp.gluegen.runtime.opengl.GLProcAddressResolver")
  public static long resolve(GLProcAddressResolver self, String name, DynamicLookupHelper lookup) {
    return SOME_ADDRESS;
  }

  @Replaces(CONTEXT)
  public static boolean isFunctionAvailable(GLContextImpl self, String name) {
    return self.isCreated() && GlFunctions.exists(name, ((TepuiContext) self).profile());
  }

  @Replaces(CONTEXT)
  public static @Nullable String glGetStringInt(GLContextImpl self, int name) {
    return ((TepuiContext) self).entryPoints().glGetString(name);
  }

  @Replaces(CONTEXT)
  public static void glGetIntegervInt(GLContextImpl self, int name, int[] values, int offset) {
    IntBuffer to = IntBuffer.wrap(values).position(offset);
    ((TepuiContext) self).entryPoints().glGetIntegerv(name, to);
  }

  @Follows("jogamp.opengl.GLDrawableHelper")
  public static void display(GLDrawableHelper self, GLAutoDrawable drawable) {
    TepuiContext context = TepuiContext.current();
    if (context != null) {
      context.endFrame();
    }
  }

  @Precedes("jogamp.opengl.GLDrawableImpl")
  public static void swapBuffers(GLDrawableImpl self) {
    TepuiContext context = TepuiContext.current();
    if (context != null && self.equals(context.getGLDrawable())) {
      context.endFrame();
    }
  }

  @Replaces(MESSAGES)
  public static boolean initIDs0() {
    return true;
  }

  @Replaces(MESSAGES)
  public static long register0(GLDebugMessageHandler self, long function, int extension) {
    TepuiContext context = TepuiContext.current();
    if (context != null) {
      context.sendMessagesTo(self);
    }
    return context == null ? 0 : SOME_ADDRESS;
  }

  @Replaces(MESSAGES)
  public static void unregister0(GLDebugMessageHandler self, long function, long handle) {
    TepuiContext context = TepuiContext.current();
    if (context != null) {
      context.sendMessagesTo(null);
    }
  }
}
