package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** An unsorted scene graph: 4,000 nodes, each with its own matrix, mesh, texture and material. */
final class SmallDraws implements Scene {
  private static final int COLUMNS = 80;
  private static final int ROWS = 50;

  private final Mesh[] meshes = new Mesh[3];
  private final int[] textures = new int[8];

  SmallDraws(GL2 gl) {
    for (int i = 0; i < meshes.length; i++) {
      meshes[i] = new Mesh(gl, Surface.torus(0.55f), 3 + i, 3);
    }
    for (int i = 0; i < textures.length; i++) {
      float shift = (float) i / textures.length;
      Textures.Pattern marble =
          (s, t) -> {
            float shade = 0.6f + 0.6f * Textures.noise(s + shift, t, 1);
            return new float[] {shade, shade, shade, 1};
          };
      textures[i] = Textures.create(gl, 16, GL_LINEAR, marble);
    }
    Stage.studio(gl);
    gl.glEnable(GL_CULL_FACE);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 185, 65, time);
    for (int node = 0; node < COLUMNS * ROWS; node++) {
      int row = node / COLUMNS;
      set(gl, GL_TEXTURE_2D, node % 5 != 0);
      set(gl, GL_BLEND, node % 7 == 0);
      gl.glBindTexture(GL_TEXTURE_2D, textures[node % textures.length]);
      gl.glMaterialf(GL_FRONT, GL_SHININESS, 10 + node % 4 * 10);
      Stage.hue(gl, 0.0005f * node + 0.004f * (node % COLUMNS), 0.6f);
      gl.glPushMatrix();
      gl.glTranslatef(3 * (node % COLUMNS - COLUMNS / 2f), 0, 3 * (row - ROWS / 2f));
      gl.glRotatef(11 * node + 50 * time, 1, 0.3f, 0.5f);
      Mesh mesh = meshes[node % meshes.length];
      mesh.bind(gl);
      mesh.draw(gl);
      gl.glPopMatrix();
    }
  }

  private static void set(GL2 gl, int capability, boolean on) {
    if (on) {
      gl.glEnable(capability);
    } else {
      gl.glDisable(capability);
    }
  }
}
