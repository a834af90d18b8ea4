package org.tepui.jme;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.system.AppSettings;
import java.awt.image.BufferedImage;
import org.tepui.jme.internal.SteppedContext;

/**
 * A jMonkeyEngine application that draws offscreen, on the calling thread, one frame when asked.
 *
 * <pre>{@code
 * try (JmeRunner game = JmeRunner.start(new MyGame(), 640, 480)) {
 *   game.step(1 / 60f);
 *   BufferedImage frame = game.image();
 * }
 * }</pre>
 */
public final class JmeRunner implements AutoCloseable {
  private final SteppedContext context;

  private JmeRunner(SteppedContext context) {
    this.context = context;
  }

  /** Starts the application with the engine's default settings at this size. */
  public static JmeRunner start(Application application, int width, int height) {
    var settings = new AppSettings(true);
    settings.setResolution(width, height);
    return start(application, settings);
  }

  /** Starts the application with a copy of these settings, with no settings dialog and no sound. */
  public static JmeRunner start(Application application, AppSettings settings) {
    var offscreen = new AppSettings(true);
    offscreen.copyFrom(settings);
    offscreen.setCustomRenderer(SteppedContext.class);
    offscreen.setAudioRenderer(null);
    application.setSettings(offscreen);
    if (application instanceof SimpleApplication simple) {
      simple.setShowSettings(false);
    }
    application.start();
    if (!(application.getContext() instanceof SteppedContext context)) {
      throw new IllegalStateException("the application's start() did not keep the settings given");
    }
    return new JmeRunner(context);
  }

  /** Updates and renders a frame, for which this many seconds have passed. */
  public void step(float seconds) {
    context.step(seconds);
  }

  /** The last frame, top row first. */
  public BufferedImage image() {
    return context.image();
  }

  /** False once the application has called {@code stop()}. */
  public boolean isRunning() {
    return context.isRunning();
  }

  /** Destroys the application, and frees the context. Closing again does nothing. */
  @Override
  public void close() {
    context.close();
  }
}
