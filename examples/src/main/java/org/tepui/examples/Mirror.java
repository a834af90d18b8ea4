package org.tepui.examples;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.Context;
import org.tepui.GL;

/** A round mirror: the scene is drawn again, flipped, only where the stencil marks the glass. */
public final class Mirror {
  private static final double RADIUS = 1.7;

  private final GL gl;
  private final Studio studio;
  private final Shapes shapes;

  private Mirror(GL gl) {
    this.gl = gl;
    studio = new Studio(gl, 10, 11);
    shapes = new Shapes(gl);
  }

  public static void main(String[] args) throws IOException {
    try (Context context = Context.open(1280, 720)) {
      new Mirror(context.gl()).draw();
      context.writePng(Path.of(args.length > 0 ? args[0] : "mirror.png"));
    }
  }

  private void draw() {
    gl.glTranslatef(0.1f, -1.5f, 0);
    gl.glRotatef(-24, 0, 1, 0);
    // The glass stands in the plane z = 0, and the still life in front of it.
    gl.glTranslatef(0, 0, -1.2f);
    studio.at(0, 0, 2, () -> studio.pool(0x6A5078, 1, 10));
    studio.pool(0x100818, 0.8, 1.5);

    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_ALWAYS, 1, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    gl.glDepthMask(false);
    glass(0x1C2C48, 1);
    gl.glDepthMask(true);

    // The clip plane keeps what is behind the mirror from being flipped to its front.
    gl.glStencilFunc(GL_EQUAL, 1, ~0);
    gl.glPushMatrix();
    gl.glScalef(1, 1, -1);
    gl.glClipPlane(GL_CLIP_PLANE0, new double[] {0, 0, 1, 0});
    gl.glEnable(GL_CLIP_PLANE0);
    studio.at(0, 0, 2, () -> studio.pool(0x8A6898, 1, 10));
    stillLife();
    gl.glDisable(GL_CLIP_PLANE0);
    gl.glPopMatrix();
    gl.glDisable(GL_STENCIL_TEST);

    // The glass tints the reflection, and gives those pixels their true depth.
    gl.glEnable(GL_BLEND);
    glass(0xA0D8FF, 0.16);
    gl.glDisable(GL_BLEND);
    studio.paint(0xF0B858);
    studio.at(0, RADIUS, 0, () -> shapes.ring(RADIUS, 0.08));
    stillLife();
  }

  private void glass(int color, double alpha) {
    studio.ink(color, alpha);
    gl.glBegin(GL_TRIANGLE_FAN);
    for (int i = 0; i < 96; i++) {
      double angle = i * Math.PI / 48;
      gl.glVertex2d(RADIUS * StrictMath.cos(angle), RADIUS * (1 + StrictMath.sin(angle)));
    }
    gl.glEnd();
  }

  private void stillLife() {
    stand(-1.35, 0.92, 1.9, 0xFF5878, () -> shapes.knot(0.19));
    stand(1.45, 0.45, 1.2, 0x38C8E8, () -> shapes.sphere(0.45));
    stand(0.55, 0.3, 2.3, 0xFFF0D8, () -> shapes.roundedCube(0.22, 0.08));
  }

  private void stand(double x, double height, double z, int color, Runnable shape) {
    studio.at(x, 0, z, () -> studio.pool(0x100818, 0.85, 0.4 + height));
    studio.paint(color);
    gl.glPushMatrix();
    gl.glTranslated(x, height, z);
    gl.glRotatef(32, 0, 1, 0);
    shape.run();
    gl.glPopMatrix();
  }
}
