package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** Nine turning knots over a floor, 29,000 triangles: a subject for scenes about shading. */
final class Exhibit {
  private final Mesh floor;
  private final Mesh knot;

  Exhibit(GL2 gl) {
    floor = new Mesh(gl, Surface.ground(40), 16, 16);
    knot = new Mesh(gl, Surface.knot(3, 0.2f), 132, 12);
    gl.glEnable(GL_CULL_FACE);
  }

  void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 9.5f, 42, time);
    knot.bind(gl);
    for (int i = 0; i < 9; i++) {
      int row = i / 3;
      gl.glPushMatrix();
      gl.glTranslatef(3.1f * (i % 3 - 1), 1.2f, 2.4f * (row - 1));
      gl.glRotatef(40 * i + 30 * time, 0.3f, 1, 0);
      Stage.hue(gl, i / 9f, 1);
      knot.draw(gl);
      gl.glPopMatrix();
    }
    gl.glColor3f(0.4f, 0.42f, 0.48f);
    floor.bind(gl);
    floor.draw(gl);
  }
}
