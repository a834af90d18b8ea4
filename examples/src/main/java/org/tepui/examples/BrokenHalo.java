package org.tepui.examples;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.Context;
import org.tepui.GL;

/**
 * A moving token with a halo, which is whole only in the first frame. The mistake is deliberate:
 * docs/debugging.md tracks it down.
 */
public final class BrokenHalo {
  private BrokenHalo() {}

  public static void main(String[] args) throws IOException {
    try (Context context = Context.open(320, 200)) {
      for (int frame = 1; frame <= 2; frame++) {
        draw(context.gl(), frame);
        context.writePng(Path.of(args.length > 0 ? args[0] : "halo.png"));
      }
    }
  }

  /** Draws a frame of 320 by 200 pixels. */
  public static void draw(GL gl, int frame) {
    gl.glClearColor(0.07f, 0.08f, 0.12f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.glOrtho(0, 320, 0, 200, -1, 1);
    gl.glTranslatef(40 + 70 * frame, 100, 0);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);

    // The token marks its pixels.
    gl.glStencilMask(0xFF);
    gl.glStencilFunc(GL_ALWAYS, 1, 0xFF);
    gl.glColor3f(0.12f, 0.75f, 0.72f);
    hexagon(gl, 60);

    // A larger copy lands only around it, and marks nothing.
    gl.glStencilMask(0x00);
    gl.glStencilFunc(GL_NOTEQUAL, 1, 0xFF);
    gl.glColor3f(1, 0.6f, 0.12f);
    hexagon(gl, 80);
  }

  private static void hexagon(GL gl, double radius) {
    gl.glBegin(GL_POLYGON);
    for (int corner = 0; corner < 6; corner++) {
      double angle = corner * Math.PI / 3;
      gl.glVertex2d(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }
    gl.glEnd();
  }
}
