package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** Hills of 51,000 lit triangles that run to the horizon, textured trilinearly, in fog. */
final class Terrain implements Scene {
  private static final float[] HAZE = {0.72f, 0.8f, 0.9f, 1};

  private final Mesh hills;

  Terrain(GL2 gl) {
    Surface plain = Surface.ground(160);
    Surface land = (u, v) -> plain.at(u, v).plus(new Vec(0, 30 * Textures.noise(u, v, 5) - 22, 0));
    hills = new Mesh(gl, land, 160, 160);
    Textures.create(gl, 512, GL_LINEAR_MIPMAP_LINEAR, Terrain::grassAndRock);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glMatrixMode(GL_TEXTURE);
    gl.glScalef(9, 9, 1);
    Stage.studio(gl);
    gl.glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {0, 0, 0, 1}, 0);
    gl.glEnable(GL_CULL_FACE);
    gl.glEnable(GL_FOG);
    gl.glFogi(GL_FOG_MODE, GL_EXP2);
    gl.glFogf(GL_FOG_DENSITY, 0.014f);
    gl.glFogfv(GL_FOG_COLOR, HAZE, 0);
    gl.glClearColor(HAZE[0], HAZE[1], HAZE[2], 1);
  }

  private static float[] grassAndRock(float s, float t) {
    float rock = 2.2f * Textures.noise(s, t, 7) - 0.6f;
    return new float[] {0.25f + 0.45f * rock, 0.45f + 0.2f * rock, 0.12f + 0.35f * rock, 1};
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 42, 17, time);
    hills.draw(gl);
  }
}
