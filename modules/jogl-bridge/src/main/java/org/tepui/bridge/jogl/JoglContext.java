package org.tepui.bridge.jogl;

import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawable;
import com.jogamp.opengl.GLException;
import jogamp.opengl.GLContextImpl;
import jogamp.opengl.GLDebugMessageHandler;
import org.jspecify.annotations.Nullable;
import org.tepui.DebugCallback;
import org.tepui.bridge.Driver;

/** A JOGL context, with a tiny surface of its own for when it has no other. */
final class JoglContext implements Driver.Context {
  /** The code for KHR_debug in JOGL's handler. */
  private static final int KHR_DEBUG = 1;

  private final JoglSurface home;
  private final GLContextImpl context;
  private @Nullable GLDebugMessageHandler messages;
  private long registration;

  JoglContext(JoglSurface home, boolean debug, @Nullable JoglContext share) {
    this.home = home;
    context = (GLContextImpl) home.drawable.createContext(share == null ? null : share.context);
    context.setContextCreationFlags(debug ? GLContext.CTX_OPTION_DEBUG : 0);
    makeCurrent(null, null);
  }

  @Override
  public void makeCurrent(Driver.@Nullable Surface draw, Driver.@Nullable Surface read) {
    // JOGL visits the old drawable while it changes over, and must not find it closed.
    context.setGLReadDrawable(null);
    context.setGLDrawable(drawableOf(draw), false);
    context.setGLReadDrawable(drawableOf(read));
    if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
      throw new GLException("the context could not be made current");
    }
  }

  @Override
  public void release() {
    if (context.isCurrent()) {
      context.release();
    }
  }

  @Override
  public long addressOf(String function) {
    return context.getGLDynamicLookupHelper().dynamicLookupFunction(function);
  }

  /** JOGL's public way serves only debug contexts, whereas KHR_debug serves all. */
  @Override
  public void listen(@Nullable DebugCallback listener) {
    long function = addressOf("glDebugMessageCallback");
    try {
      if (messages != null) {
        JoglDriver.hidden(GLDebugMessageHandler.class, "unregister0", long.class, long.class)
            .invoke(messages, function, registration);
        messages = null;
      }
      if (listener != null && function != 0) {
        messages = new GLDebugMessageHandler(context);
        messages.addListener(
            m ->
                listener.message(
                    m.getDbgSource(),
                    m.getDbgType(),
                    m.getDbgId(),
                    m.getDbgSeverity(),
                    m.getDbgMsg()));
        registration =
            (Long)
                JoglDriver.hidden(GLDebugMessageHandler.class, "register0", long.class, int.class)
                    .invoke(messages, function, KHR_DEBUG);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the bridge needs JOGL 2.6", e);
    }
  }

  @Override
  public void close() {
    makeCurrent(null, null);
    listen(null);
    release();
    context.destroy();
    home.close();
  }

  private GLDrawable drawableOf(Driver.@Nullable Surface surface) {
    return (surface == null ? home : (JoglSurface) surface).drawable;
  }
}
