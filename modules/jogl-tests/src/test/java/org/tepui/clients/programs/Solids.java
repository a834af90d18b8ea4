package org.tepui.clients.programs;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.glu.GLU;
import com.jogamp.opengl.util.gl2.GLUT;

/** A lit teapot and ball on blue, with a yellow top left corner that is cut out by stencil. */
final class Solids implements Listener {
  @Override
  public void display(GLAutoDrawable drawable) {
    GL2 gl = drawable.getGL().getGL2();
    var glu = GLU.createGLU(gl);
    gl.glClearColor(0, 0.2f, 0.4f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glPushAttrib(GL_ALL_ATTRIB_BITS);
    gl.glMatrixMode(GL_PROJECTION);
    gl.glLoadIdentity();
    gl.glMatrixMode(GL_MODELVIEW);
    gl.glLoadIdentity();
    corner(gl);

    gl.glMatrixMode(GL_PROJECTION);
    glu.gluPerspective(40, (float) drawable.getSurfaceWidth() / drawable.getSurfaceHeight(), 1, 20);
    gl.glMatrixMode(GL_MODELVIEW);
    glu.gluLookAt(1, 2, 6, 0, 0, 0, 0, 1, 0);
    for (int capability : new int[] {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL}) {
      gl.glEnable(capability);
    }
    gl.glColor3f(0.9f, 0.4f, 0.2f);
    new GLUT().glutSolidTeapot(1);
    gl.glTranslatef(1.2f, -0.6f, 0.8f);
    gl.glColor3ub((byte) 60, (byte) 220, (byte) 120);
    glu.gluSphere(glu.gluNewQuadric(), 0.6, 24, 16);
    gl.glPopAttrib();
  }

  private static void corner(GL2 gl) {
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 1, 0xFF);
    gl.glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
    gl.glRectf(-1, 0.5f, -0.5f, 1);
    gl.glStencilFunc(GL_EQUAL, 1, 0xFF);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    gl.glColor3fv(new float[] {9, 1, 1, 0}, 1);
    gl.glRectf(-1, -1, 1, 1);
    gl.glDisable(GL_STENCIL_TEST);
  }
}
