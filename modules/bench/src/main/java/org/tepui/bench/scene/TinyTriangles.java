package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** A scanned relief: half a million lit triangles of about a pixel each, in one draw. */
final class TinyTriangles implements Scene {
  private final Mesh relief;

  TinyTriangles(GL2 gl) {
    this(gl, 625, 400);
  }

  TinyTriangles(GL2 gl, int columns, int rows) {
    Surface plate =
        (u, v) -> new Vec(8 * (u - 0.5f), 1.2f * Textures.noise(u, v, 6) - 0.6f, 5 * (0.5f - v));
    relief = new Mesh(gl, plate, columns, rows);
    Stage.studio(gl);
    gl.glColor3f(0.8f, 0.55f, 0.35f);
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 8.2f, 62, time);
    relief.draw(gl);
  }
}
