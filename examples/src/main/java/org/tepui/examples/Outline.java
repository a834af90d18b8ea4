package org.tepui.examples;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.Context;
import org.tepui.GL;

/** A selected object gets an outline, which shows even where other things hide it. */
public final class Outline {
  private final GL gl;
  private final Studio studio;
  private final Shapes shapes;

  private Outline(GL gl) {
    this.gl = gl;
    studio = new Studio(gl, 10, 16);
    shapes = new Shapes(gl);
  }

  public static void main(String[] args) throws IOException {
    try (Context context = Context.open(1280, 720)) {
      new Outline(context.gl()).draw();
      context.writePng(Path.of(args.length > 0 ? args[0] : "outline.png"));
    }
  }

  private void draw() {
    gl.glTranslatef(0, -1.2f, 0);
    studio.pool(0x4A5578, 1, 9);
    stand(0, 0, 1.6, () -> {});
    stand(-2.7, -1, 1.5, () -> shapes.roundedCube(0.55, 0.15));
    stand(2.7, -0.8, 1.4, () -> shapes.ring(0.52, 0.18));
    stand(1.25, 1.5, 1.1, () -> shapes.sphere(0.7));

    // Mark the whole silhouette of the knot, hidden parts too.
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_ALWAYS, 1, ~0);
    gl.glStencilOp(GL_KEEP, GL_REPLACE, GL_REPLACE);
    studio.paint(0x20C0B8);
    knot(0.2);

    // Each fatter copy lands only on unmarked pixels and marks them, so it blends only once.
    gl.glStencilFunc(GL_NOTEQUAL, 1, ~0);
    gl.glDisable(GL_DEPTH_TEST);
    gl.glEnable(GL_BLEND);
    studio.ink(0xFFE9A8, 1);
    knot(0.225);
    for (int band = 1; band <= 6; band++) {
      studio.ink(0xFF9020, 1.0 / (band * band) + 0.04);
      knot(0.225 + 0.016 * band);
    }
  }

  private void knot(double thickness) {
    studio.at(
        0,
        1.3,
        0,
        () -> {
          gl.glRotatef(-18, 0, 1, 0);
          gl.glScalef(1.35f, 1.35f, 1.35f);
          shapes.knot(thickness);
        });
  }

  /** Stands a grey shape, 0.7 in radius, on its shadow. */
  private void stand(double x, double z, double shadow, Runnable shape) {
    gl.glPushMatrix();
    gl.glTranslated(x, 0, z);
    studio.pool(0x080A14, 0.85, shadow);
    gl.glRotatef(-30, 0, 1, 0);
    studio.paint(0x9AA3BC);
    studio.at(0, 0.7, 0, shape);
    gl.glPopMatrix();
  }
}
