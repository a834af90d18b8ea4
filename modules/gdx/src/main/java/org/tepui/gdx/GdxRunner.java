package org.tepui.gdx;

import com.badlogic.gdx.ApplicationListener;
import java.awt.image.BufferedImage;
import org.tepui.Context;

/**
 * A libGDX application that draws offscreen, on the calling thread, one frame when asked. libGDX
 * keeps its state in {@code Gdx}, so only one may run at a time.
 *
 * <pre>{@code
 * try (GdxRunner game = GdxRunner.start(new MyGame(), 640, 480)) {
 *   game.step(1 / 60f);
 *   BufferedImage frame = game.image();
 * }
 * }</pre>
 */
public final class GdxRunner implements AutoCloseable {
  private final Context context;
  private final SteppedApplication application;
  private boolean closed;

  private GdxRunner(Context context, SteppedApplication application) {
    this.context = context;
    this.application = application;
  }

  /** Opens a context of this size, and calls the listener's {@code create} and {@code resize}. */
  public static GdxRunner start(ApplicationListener listener, int width, int height) {
    return start(listener, Context.builder(width, height));
  }

  /** The same with a context of your own description, for example with multisampling. */
  public static GdxRunner start(ApplicationListener listener, Context.Builder description) {
    Context context = description.open();
    try {
      var application = new SteppedApplication(listener, context);
      application.create();
      return new GdxRunner(context, application);
    } catch (RuntimeException | Error e) {
      context.close();
      throw e;
    }
  }

  /** Runs the posted runnables and renders a frame, for which this many seconds have passed. */
  public void step(float seconds) {
    context.makeCurrent();
    application.step(seconds);
  }

  /** The last frame, top row first. */
  public BufferedImage image() {
    return context.image();
  }

  /** False once the application has called {@code Gdx.app.exit()} and a step has acted on that. */
  public boolean isRunning() {
    return !closed && application.isRunning();
  }

  /** Pauses and disposes the application, and frees the context. Closing again does nothing. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (context) {
        context.makeCurrent();
        application.dispose();
      }
    }
  }
}
