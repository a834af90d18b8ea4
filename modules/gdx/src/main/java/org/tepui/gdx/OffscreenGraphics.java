package org.tepui.gdx;

import static org.tepui.GL.*;

import com.badlogic.gdx.Application.ApplicationType;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.headless.mock.graphics.MockGraphics;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.glutils.GLVersion;
import java.util.List;
import org.tepui.Context;

/** A screen of the context's size, on which time passes only when the runner says so. */
final class OffscreenGraphics extends MockGraphics {
  /** What libGDX takes a desktop monitor to have. */
  private static final float PIXELS_PER_INCH = 96;

  private static final float CENTIMETRES_PER_INCH = 2.54f;

  private final Context context;
  private GL20 gl20;
  private float frameSeconds;

  OffscreenGraphics(Context context) {
    this.context = context;
    this.gl20 = new TepuiGl20(context.gl());
  }

  void advance(float seconds) {
    frameSeconds = seconds;
    incrementFrameId();
  }

  @Override
  public float getDeltaTime() {
    return frameSeconds;
  }

  @Override
  public int getFramesPerSecond() {
    return frameSeconds > 0 ? Math.round(1 / frameSeconds) : 0;
  }

  @Override
  public GL20 getGL20() {
    return gl20;
  }

  /** {@code GLProfiler} puts its wrapper in by this. */
  @Override
  public void setGL20(GL20 gl20) {
    this.gl20 = gl20;
    Gdx.gl = gl20;
    Gdx.gl20 = gl20;
  }

  @Override
  public GLVersion getGLVersion() {
    return new GLVersion(
        ApplicationType.Desktop, string(GL_VERSION), string(GL_VENDOR), string(GL_RENDERER));
  }

  @Override
  public boolean supportsExtension(String extension) {
    return List.of(string(GL_EXTENSIONS).split(" ", -1)).contains(extension);
  }

  @Override
  public BufferFormat getBufferFormat() {
    return new BufferFormat(
        integer(GL_RED_BITS),
        integer(GL_GREEN_BITS),
        integer(GL_BLUE_BITS),
        integer(GL_ALPHA_BITS),
        integer(GL_DEPTH_BITS),
        integer(GL_STENCIL_BITS),
        integer(GL_SAMPLES),
        false);
  }

  @Override
  public int getWidth() {
    return context.width();
  }

  @Override
  public int getHeight() {
    return context.height();
  }

  @Override
  public int getBackBufferWidth() {
    return context.width();
  }

  @Override
  public int getBackBufferHeight() {
    return context.height();
  }

  @Override
  public DisplayMode getDisplayMode() {
    return new DisplayMode(getWidth(), getHeight(), 60, 24) {};
  }

  @Override
  public float getPpiX() {
    return PIXELS_PER_INCH;
  }

  @Override
  public float getPpiY() {
    return PIXELS_PER_INCH;
  }

  @Override
  public float getPpcX() {
    return PIXELS_PER_INCH / CENTIMETRES_PER_INCH;
  }

  @Override
  public float getPpcY() {
    return PIXELS_PER_INCH / CENTIMETRES_PER_INCH;
  }

  private String string(int name) {
    return gl20.glGetString(name);
  }

  private int integer(int name) {
    int[] value = new int[1];
    context.gl().glGetIntegerv(name, value);
    return value[0];
  }
}
