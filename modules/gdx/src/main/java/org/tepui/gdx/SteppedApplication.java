package org.tepui.gdx;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.LifecycleListener;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.GLFrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Array;
import org.tepui.Context;

/** The headless backend's files, network, input and audio, with real graphics and no main loop. */
final class SteppedApplication extends HeadlessApplication {
  private final OffscreenGraphics screen;

  SteppedApplication(ApplicationListener listener, Context context) {
    super(listener);
    screen = new OffscreenGraphics(context);
  }

  /** The superclass runs this on a thread of its own. */
  @Override
  protected void mainLoop() {}

  @Override
  public Graphics getGraphics() {
    return screen;
  }

  /** Games and libGDX itself choose their code paths by this. */
  @Override
  public ApplicationType getType() {
    return ApplicationType.Desktop;
  }

  void create() {
    Gdx.graphics = screen;
    screen.setGL20(screen.getGL20());
    listener.create();
    listener.resize(screen.getWidth(), screen.getHeight());
  }

  void step(float seconds) {
    executeRunnables();
    screen.advance(seconds);
    listener.render();
  }

  boolean isRunning() {
    return running;
  }

  void dispose() {
    for (LifecycleListener other : new Array<>(lifecycleListeners)) {
      other.pause();
      other.dispose();
    }
    listener.pause();
    listener.dispose();

    // libGDX remembers each application's resources, to restore them after a lost context.
    Mesh.clearAllMeshes(this);
    Texture.clearAllTextures(this);
    Cubemap.clearAllCubemaps(this);
    ShaderProgram.clearAllShaderPrograms(this);
    GLFrameBuffer.clearAllFrameBuffers(this);
  }
}
