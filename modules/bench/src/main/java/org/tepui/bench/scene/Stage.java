package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** Cameras, lights and colours that the scenes share. */
final class Stage {
  static final float TURN = (float) (2 * Math.PI);

  private Stage() {}

  static float sin(float radians) {
    return (float) StrictMath.sin(radians);
  }

  static float cos(float radians) {
    return (float) StrictMath.cos(radians);
  }

  /** A 45 degree lens with its far plane at infinity. */
  static void perspective(GL2 gl) {
    float focal = 2.4142f;
    float near = 0.5f;
    // Just under 1, so that rounding cannot push a point at infinity past the far plane.
    float reach = 0.9999f;
    float[] matrix = new float[16];
    matrix[0] = focal * Scene.HEIGHT / Scene.WIDTH;
    matrix[5] = focal;
    matrix[10] = -reach;
    matrix[11] = -1;
    matrix[14] = -(1 + reach) * near;
    gl.glMatrixMode(GL_PROJECTION);
    gl.glLoadMatrixf(matrix, 0);
    gl.glMatrixMode(GL_MODELVIEW);
  }

  /** Coordinates in pixels. */
  static void flat(GL2 gl) {
    gl.glMatrixMode(GL_PROJECTION);
    gl.glLoadIdentity();
    gl.glOrtho(0, Scene.WIDTH, 0, Scene.HEIGHT, -1, 1);
    gl.glMatrixMode(GL_MODELVIEW);
  }

  /** Looks down on the origin by {@code pitch} degrees, and sways gently from side to side. */
  static void orbit(GL2 gl, float distance, float pitch, float time) {
    gl.glLoadIdentity();
    gl.glTranslatef(0, 0, -distance);
    gl.glRotatef(pitch, 1, 0, 0);
    gl.glRotatef(20 + 4 * sin(time), 0, 1, 0);
  }

  /** Turns on depth testing, and a warm and a cool light that shade the current colour. */
  static void studio(GL2 gl) {
    perspective(gl);
    gl.glClearColor(0.07f, 0.08f, 0.11f, 1);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_LIGHTING);
    gl.glEnable(GL_COLOR_MATERIAL);
    gl.glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[] {0.5f, 0.5f, 0.5f, 1}, 0);
    gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 40);
    light(gl, GL_LIGHT0, new float[] {0.4f, 0.8f, 0.6f, 0}, new float[] {0.85f, 0.8f, 0.7f, 1});
    light(gl, GL_LIGHT1, new float[] {-0.8f, 0.2f, 0.4f, 0}, new float[] {0.2f, 0.25f, 0.4f, 1});
  }

  static void light(GL2 gl, int light, float[] position, float[] color) {
    gl.glEnable(light);
    gl.glLightfv(light, GL_POSITION, position, 0);
    gl.glLightfv(light, GL_DIFFUSE, color, 0);
    gl.glLightfv(light, GL_SPECULAR, color, 0);
  }

  /** Sets the current colour from a wheel that comes round as {@code hue} goes from 0 to 1. */
  static void hue(GL2 gl, float hue, float alpha) {
    gl.glColor4f(wheel(hue), wheel(hue + 0.33f), wheel(hue + 0.67f), alpha);
  }

  static float wheel(float hue) {
    return 0.6f + 0.35f * cos(TURN * hue);
  }

  /** Covers the viewport, given identity matrices, with texture coordinates from 0 to 1. */
  static void fillViewport(GL2 gl) {
    gl.glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
      int s = corner & 1;
      int t = corner >> 1;
      gl.glTexCoord2f(s, t);
      gl.glVertex2f(2 * s - 1, 2 * t - 1);
    }
    gl.glEnd();
  }
}
