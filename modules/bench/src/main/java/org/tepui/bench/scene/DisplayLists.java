package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** A tray of 60 parts from display lists, 77,000 triangles under three lights, as in a CAD view. */
final class DisplayLists implements Scene {
  private static final int SLICES = 64;
  private static final int SIDES = 10;
  private static final Surface[] PARTS = {
    Surface.torus(0.3f), Surface.knot(3, 0.22f), Surface.knot(1, 0.28f)
  };

  private final int firstList;

  DisplayLists(GL2 gl) {
    Stage.studio(gl);
    Stage.light(gl, GL_LIGHT2, new float[] {6, -2, -8, 1}, new float[] {0.4f, 0.2f, 0.15f, 1});
    gl.glEnable(GL_CULL_FACE);
    gl.glEnable(GL_NORMALIZE);
    firstList = gl.glGenLists(PARTS.length);
    for (int part = 0; part < PARTS.length; part++) {
      gl.glNewList(firstList + part, GL_COMPILE);
      for (int side = 0; side < SIDES; side++) {
        gl.glBegin(GL_QUAD_STRIP);
        for (int slice = 0; slice <= SLICES; slice++) {
          vertex(gl, PARTS[part], slice, side + 1);
          vertex(gl, PARTS[part], slice, side);
        }
        gl.glEnd();
      }
      gl.glEndList();
    }
  }

  private static void vertex(GL2 gl, Surface surface, float slice, float side) {
    Vec normal = surface.normal(slice / SLICES, side / SIDES);
    Vec point = surface.at(slice / SLICES, side / SIDES);
    gl.glNormal3f(normal.x(), normal.y(), normal.z());
    gl.glVertex3f(point.x(), point.y(), point.z());
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 17, 55, time);
    for (int i = 0; i < 60; i++) {
      int row = i / 10;
      gl.glPushMatrix();
      gl.glTranslatef(2.2f * (i % 10 - 4.5f), 0, 2.2f * (row - 2.7f));
      gl.glRotatef(53 * i + 40 * time, 1, 0.6f, 0.2f);
      gl.glScalef(0.85f, 0.85f, 0.85f);
      Stage.hue(gl, i / 60f, 1);
      gl.glCallList(firstList + i % PARTS.length);
      gl.glPopMatrix();
    }
  }
}
