package org.tepui.bench.scene;

import com.jogamp.opengl.GL2;

/** An animation. Its constructor sets up a fresh context; all its frames cost about the same. */
interface Scene {
  int WIDTH = 1280;
  int HEIGHT = 720;

  /** Draws the frame at {@code time} seconds, which does not depend on the frames before it. */
  void draw(GL2 gl, float time);
}
