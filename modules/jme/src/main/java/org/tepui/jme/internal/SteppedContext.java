package org.tepui.jme.internal;

import static java.util.Objects.requireNonNull;

import com.jme3.app.Application;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.system.NullContext;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.tepui.Context;

/** The engine's context with no window, given a real renderer and relieved of its thread. */
public final class SteppedContext extends NullContext {
  private record Screen(Context context, GLRenderer renderer) {}

  private final SteppedTimer clock = new SteppedTimer();
  private @Nullable Screen screen;

  @Override
  public void create(boolean waitFor) {
    int samples = settings.getSamples();
    Context context =
        Context.builder(settings.getWidth(), settings.getHeight())
            .alphaBits(settings.getAlphaBits())
            .depthBits(settings.getDepthBits())
            .stencilBits(settings.getStencilBits())
            .samples(samples > 1 ? samples : 0)
            .open();
    try {
      var gl = new TepuiGl(context.gl());
      var glRenderer = new GLRenderer(gl, gl, gl);
      glRenderer.initialize();
      glRenderer.setMainFrameBufferSrgb(settings.isGammaCorrection());
      glRenderer.setLinearizeSrgbImages(settings.isGammaCorrection());
      screen = new Screen(context, glRenderer);
      timer = clock;
      if (listener instanceof Application application) {
        application.setTimer(clock); // It prefers its own timer to its context's.
      }
      created.set(true);
      listener.initialize();
    } catch (RuntimeException | Error e) {
      created.set(false);
      context.close();
      throw e;
    }
  }

  public void step(float seconds) {
    screen().context.makeCurrent();
    clock.advance(seconds);
    listener.update();
    screen().renderer.postFrame();
  }

  public BufferedImage image() {
    return screen().context.image();
  }

  public boolean isRunning() {
    return isCreated() && !needClose.get();
  }

  public void close() {
    if (created.getAndSet(false)) {
      try (Context context = screen().context) {
        context.makeCurrent();
        listener.destroy();
        screen().renderer.cleanup();
      }
    }
  }

  /** There is no thread to wait for; the runner's owner closes it. */
  @Override
  public void destroy(boolean waitFor) {
    super.destroy(false);
  }

  @Override
  public Type getType() {
    return Type.OffscreenSurface;
  }

  @Override
  public Renderer getRenderer() {
    return screen().renderer;
  }

  @Override
  public int getFramebufferWidth() {
    return screen().context.width();
  }

  @Override
  public int getFramebufferHeight() {
    return screen().context.height();
  }

  @Override
  public int getWindowXPosition() {
    return 0;
  }

  @Override
  public int getWindowYPosition() {
    return 0;
  }

  private Screen screen() {
    return requireNonNull(screen, "the application has not started");
  }
}
