package org.tepui.bridge;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;

/** A context of the system's GL. A call makes it current again if another has displaced it. */
final class SystemContext implements BackendContext {
  private static final ThreadLocal<SystemContext> CURRENT = new ThreadLocal<>();

  private final Driver driver;
  private final Profile profile;
  private final Driver.Context context;
  private final SystemCalls calls;
  private @Nullable SystemDrawable draw;
  private @Nullable SystemDrawable read;
  private @Nullable Thread owner;
  private boolean hadDrawable;
  private boolean closed;

  SystemContext(
      Driver driver, Profile profile, Config config, boolean debug, @Nullable SystemContext share) {
    this.driver = driver;
    this.profile = profile;
    releaseCurrent();
    context =
        driver.createContext(profile.es(), config, debug, share == null ? null : share.context);
    context.release();
    calls = new SystemCalls(this);
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public SystemCalls entryPoints() {
    return calls;
  }

  @Override
  public void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read) {
    this.draw = (SystemDrawable) draw;
    this.read = (SystemDrawable) read;
    bind();
    if (draw != null && !hadDrawable) {
      hadDrawable = true;
      calls.glViewport(0, 0, draw.width(), draw.height());
      calls.glScissor(0, 0, draw.width(), draw.height());
    }
  }

  @Override
  public void release() {
    if (isCurrent()) {
      context.release();
      owner = null;
      CURRENT.remove();
    }
  }

  @Override
  public void endFrame() {
    calls.glFinish();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      releaseCurrent();
      context.close();
    }
  }

  Driver driver() {
    return driver;
  }

  Driver.Context nativeContext() {
    return context;
  }

  boolean isCurrent() {
    return Thread.currentThread().equals(owner);
  }

  /** Comes before each GL call. */
  void ensureCurrent() {
    if (!isCurrent()) {
      bind();
    }
  }

  /** Runs an action with the context current on a drawable, and then puts things back. */
  void visit(SystemDrawable drawable, Runnable action) {
    if (isCurrent() && drawable.equals(draw) && drawable.equals(read)) {
      action.run();
      return;
    }
    SystemContext previous = CURRENT.get();
    SystemDrawable ownDraw = draw;
    SystemDrawable ownRead = read;
    try {
      draw = drawable;
      read = drawable;
      bind();
      action.run();
    } finally {
      draw = ownDraw;
      read = ownRead;
      release();
      if (previous != null) {
        previous.bind();
      }
    }
  }

  boolean isClosed() {
    return closed;
  }

  /** Releases this thread's context, which binds its drawables afresh at its next call. */
  static void releaseCurrent() {
    SystemContext current = CURRENT.get();
    if (current != null) {
      current.release();
    }
  }

  private void bind() {
    if (closed) {
      throw new IllegalStateException("the context is closed");
    }
    releaseCurrent();
    context.makeCurrent(surfaceOf(draw), surfaceOf(read));
    owner = Thread.currentThread();
    CURRENT.set(this);
  }

  private Driver.@Nullable Surface surfaceOf(@Nullable SystemDrawable drawable) {
    return drawable == null ? null : drawable.surfaceFor(this);
  }
}
