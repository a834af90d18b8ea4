package org.tepui.examples;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.Context;
import org.tepui.GL;

/**
 * Pips on dice. They lie exactly in the faces, where the depth test cannot tell the two apart, so
 * the stencil buffer decides instead.
 */
public final class Decals {
  /** The pips of each face, as bits in a 3 x 3 grid. */
  private static final int[] PIPS = {
    0b000_010_000, 0b100_000_001, 0b100_010_001, 0b101_000_101, 0b101_010_101, 0b101_101_101
  };

  /** The angle and the axis that turn each face to the front. Opposite faces add up to seven. */
  private static final float[][] TURNS = {
    {0, 0, 1}, {90, 0, 1}, {-90, 1, 0}, {90, 1, 0}, {-90, 0, 1}, {180, 0, 1}
  };

  private static final float FLAT = 0.62f;
  private static final float HALF = 0.8f;

  private final GL gl;
  private final Studio studio;
  private final Shapes shapes;

  private Decals(GL gl) {
    this.gl = gl;
    studio = new Studio(gl, 11, 30);
    shapes = new Shapes(gl);
  }

  public static void main(String[] args) throws IOException {
    try (Context context = Context.open(1280, 720)) {
      new Decals(context.gl()).draw();
      context.writePng(Path.of(args.length > 0 ? args[0] : "decals.png"));
    }
  }

  private void draw() {
    gl.glTranslatef(0, -0.9f, 0);
    studio.pool(0x1F8060, 1, 9);
    studio.at(-2.4, 0, -0.5, () -> studio.pool(0x02140C, 0.95, 2));
    studio.at(0.1, 0, 1.3, () -> studio.pool(0x02140C, 0.95, 2));
    studio.at(2.3, 0, -1.2, () -> studio.pool(0x02140C, 0.6, 2.2));
    gl.glEnable(GL_CULL_FACE);
    studio.at(-2.4, HALF, -0.5, () -> die(0xE02838, 0xFFFFFF, 58, 90));
    studio.at(0.1, HALF, 1.3, () -> die(0xFFF6E4, 0x202028, -32, 180));
    studio.at(2.3, 1.7, -1.2, () -> die(0xFFB020, 0x402008, 35, 232));
  }

  private void die(int bodyColor, int pipColor, float yaw, float roll) {
    gl.glRotatef(yaw, 0, 1, 0);
    gl.glRotatef(roll, 0, 0, 1);
    for (int face = 0; face < 6; face++) {
      gl.glPushMatrix();
      gl.glRotatef(TURNS[face][0], TURNS[face][1], TURNS[face][2], 0);
      gl.glTranslatef(0, 0, HALF);
      gl.glNormal3f(0, 0, 1);
      face(bodyColor, pipColor, PIPS[face]);
      gl.glPopMatrix();
    }
    // The rounded edges; a little small, so that the faces above stay in front.
    studio.paint(bodyColor);
    shapes.roundedCube(FLAT, HALF - FLAT - 0.002);
  }

  private void face(int bodyColor, int pipColor, int pips) {
    // The face marks the pixels in which it passes the depth test.
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_ALWAYS, 1, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    studio.paint(bodyColor);
    gl.glRectf(-FLAT, -FLAT, FLAT, FLAT);

    // The pips go into those pixels with no depth test at all.
    gl.glStencilFunc(GL_EQUAL, 1, ~0);
    gl.glDisable(GL_DEPTH_TEST);
    studio.paint(pipColor);
    for (int cell = 0; cell < 9; cell++) {
      if ((pips >> cell & 1) != 0) {
        int row = cell / 3;
        pip(0.4 * (cell % 3 - 1), 0.4 * (row - 1));
      }
    }
    gl.glEnable(GL_DEPTH_TEST);
    gl.glDisable(GL_STENCIL_TEST);
  }

  /** A flat disc whose normals lean inwards, so that it looks like a dimple. */
  private void pip(double x, double y) {
    gl.glBegin(GL_TRIANGLE_FAN);
    gl.glNormal3d(0, 0, 1);
    gl.glVertex2d(x, y);
    for (int i = 0; i <= 40; i++) {
      double cos = StrictMath.cos(i * Math.PI / 20);
      double sin = StrictMath.sin(i * Math.PI / 20);
      gl.glNormal3d(-0.45 * cos, -0.45 * sin, 1);
      gl.glVertex2d(x + 0.15 * cos, y + 0.15 * sin);
    }
    gl.glEnd();
  }
}
