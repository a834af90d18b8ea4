package org.tepui.examples;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tepui.Context;
import org.tepui.GL;

/**
 * Constructive solid geometry with no mesh of the result: a cube and a ball are intersected, and
 * three rods subtracted, by carving the depth buffer with the faces of those convex parts.
 */
public final class SolidGeometry {
  private record Part(int color, Runnable shape) {}

  private final GL gl;
  private final Studio studio;
  private final Shapes shapes;

  private SolidGeometry(GL gl) {
    this.gl = gl;
    studio = new Studio(gl, 7.4f, 24);
    shapes = new Shapes(gl);
  }

  public static void main(String[] args) throws IOException {
    try (Context context = Context.open(1280, 720)) {
      new SolidGeometry(context.gl()).draw();
      context.writePng(Path.of(args.length > 0 ? args[0] : "solid-geometry.png"));
    }
  }

  private void draw() {
    var cube = new Part(0xF04838, () -> shapes.roundedCube(0.99, 0.01));
    var ball = new Part(0x3878F0, () -> shapes.sphere(1.33));
    List<Part> kept = List.of(cube, ball);
    List<Part> removed = List.of(rod(1, 0, 0), rod(0, 1, 0), rod(0, 0, 1));

    gl.glTranslatef(0, 0.1f, 0);
    studio.at(0, -1.1, 0, () -> studio.pool(0x596080, 1, 8));
    studio.at(0, -1.1, 0, () -> studio.pool(0x080A14, 0.9, 1.9));
    gl.glPushMatrix();
    gl.glRotatef(-32, 0, 1, 0);
    carve(kept, removed);
    gl.glPopMatrix();

    studio.at(-2.05, -0.7, 0.4, () -> sample(List.of(cube)));
    studio.at(-2.75, -0.6, -2, () -> sample(List.of(ball)));
    studio.at(2.3, -0.55, -0.8, () -> sample(removed));
  }

  private void carve(List<Part> kept, List<Part> removed) {
    gl.glColorMask(false, false, false, false);
    gl.glEnable(GL_CULL_FACE);
    gl.glEnable(GL_STENCIL_TEST);
    intersect(kept);
    // A ray may meet the three rods in any order, and this sequence contains every one.
    for (int i = 0; i < 7; i++) {
      subtract(removed.get(i % 3));
    }
    // Where the carving has come out through the back, nothing is left.
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    count(kept, GL_BACK, GL_LESS);
    eraseWhere(GL_NOTEQUAL, 0);

    gl.glColorMask(true, true, true, true);
    gl.glDisable(GL_STENCIL_TEST);
    faces(kept, GL_FRONT, GL_EQUAL);
    faces(removed, GL_BACK, GL_EQUAL);
    gl.glDisable(GL_CULL_FACE);
    gl.glDepthFunc(GL_LESS);
  }

  /** Keeps the farthest front face, where the back faces of all parts lie behind it. */
  private void intersect(List<Part> parts) {
    gl.glClearDepth(0);
    gl.glClear(GL_DEPTH_BUFFER_BIT);
    faces(parts, GL_FRONT, GL_GREATER);
    count(parts, GL_BACK, GL_GREATER);
    eraseWhere(GL_NOTEQUAL, parts.size());
  }

  /** Where the surface lies inside the part, pushes it on to the part's back. */
  private void subtract(Part part) {
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    count(List.of(part), GL_FRONT, GL_LESS);
    gl.glStencilFunc(GL_EQUAL, 1, ~0);
    faces(List.of(part), GL_BACK, GL_GREATER);
  }

  /** Counts, in the stencil buffer, the faces that pass the depth test. */
  private void count(List<Part> parts, int side, int depthTest) {
    gl.glStencilFunc(GL_ALWAYS, 0, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    gl.glDepthMask(false);
    faces(parts, side, depthTest);
    gl.glDepthMask(true);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
  }

  /** Sends the pixels that pass a stencil test to the far plane, with a ball around the camera. */
  private void eraseWhere(int stencilTest, int reference) {
    gl.glStencilFunc(stencilTest, reference, ~0);
    gl.glDepthRange(1, 1);
    faces(List.of(new Part(0, () -> shapes.sphere(30))), GL_BACK, GL_ALWAYS);
    gl.glDepthRange(0, 1);
  }

  private void faces(List<Part> parts, int side, int depthTest) {
    gl.glCullFace(side == GL_FRONT ? GL_BACK : GL_FRONT);
    gl.glDepthFunc(depthTest);
    paint(parts);
  }

  private void paint(List<Part> parts) {
    for (Part part : parts) {
      studio.paint(part.color);
      studio.at(0, 0, 0, part.shape);
    }
  }

  /** A rod along the z axis, given a quarter turn about another. */
  private Part rod(float x, float y, float z) {
    return new Part(
        0xFFC830,
        () -> {
          gl.glRotatef(90, x, y, z);
          shapes.cylinder(0.58, 1.4);
        });
  }

  /** Shows parts as they are, small. */
  private void sample(List<Part> parts) {
    gl.glRotatef(-32, 0, 1, 0);
    gl.glScalef(0.38f, 0.38f, 0.38f);
    studio.at(0, -1.3, 0, () -> studio.pool(0x080A14, 0.8, 2.2));
    paint(parts);
  }
}
