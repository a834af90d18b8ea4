package org.tepui.examples;

import static com.jogamp.opengl.GL2.*;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.glu.GLU;
import com.jogamp.opengl.util.awt.AWTGLReadBufferUtil;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * A lantern in a spiral of pillars, with depth-fail shadow volumes drawn in one two-sided pass.
 *
 * <p>This is a plain JOGL program. The flag {@code -javaagent:tepui.jar} alone puts it on Tepui.
 */
public final class ShadowVolumes implements GLEventListener {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final float[] LANTERN = {0, 1.5f, 0, 1};
  private static final float[] MOON = {-0.7f, 0.6f, 0.45f, 0};

  /** A flat face of a solid, its corners anticlockwise from outside. */
  private record Face(double[] normal, double[]... corners) {
    boolean isLitBy(float[] light) {
      double side = 0;
      for (int i = 0; i < 3; i++) {
        side += normal[i] * (light[i] - light[3] * corners[0][i]);
      }
      return side > 0;
    }
  }

  private final List<Face> faces = new ArrayList<>();
  private BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

  private ShadowVolumes() {
    for (int i = 0; i < 17; i++) {
      addPillar(-0.15 + 0.385 * i, 2.3 + 0.13 * i, 0.35 + 0.16 * i);
    }
  }

  public static void main(String[] args) throws IOException {
    GLProfile profile = GLProfile.get(GLProfile.GL2);
    var capabilities = new GLCapabilities(profile);
    capabilities.setOnscreen(false);
    capabilities.setDoubleBuffered(false);
    capabilities.setDepthBits(24);
    capabilities.setStencilBits(8);
    GLAutoDrawable drawable =
        GLDrawableFactory.getFactory(profile)
            .createOffscreenAutoDrawable(null, capabilities, null, WIDTH, HEIGHT);
    var scene = new ShadowVolumes();
    drawable.addGLEventListener(scene);
    drawable.display();
    drawable.destroy();
    ImageIO.write(scene.picture, "png", new File(args.length > 0 ? args[0] : "shadow-volumes.png"));
  }

  @Override
  public void init(GLAutoDrawable drawable) {}

  @Override
  public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

  @Override
  public void dispose(GLAutoDrawable drawable) {}

  @Override
  public void display(GLAutoDrawable drawable) {
    GL2 gl = drawable.getGL().getGL2();
    gl.glClearColor(0.03f, 0.04f, 0.08f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    // The far plane lies just beyond infinity, so that it never opens a volume.
    gl.glMatrixMode(GL_PROJECTION);
    gl.glLoadMatrixf(new float[] {1.6875f, 0, 0, 0, 0, 3, 0, 0, 0, 0, -0.999f, -1, 0, 0, -2, 0}, 0);
    gl.glMatrixMode(GL_MODELVIEW);
    new GLU().gluLookAt(0, 7.5, 11.5, 0, 0.7, -0.3, 0, 1, 0);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_COLOR_MATERIAL);
    gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[] {0.04f, 0.05f, 0.1f, 1}, 0);
    drawSolids(gl);

    // The depth buffer is now final. Each light adds itself wherever it is not shadowed.
    gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[] {0, 0, 0, 1}, 0);
    gl.glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.012f);
    gl.glEnable(GL_LIGHT0);
    gl.glDepthMask(false);
    gl.glDepthFunc(GL_LEQUAL);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    gl.glEnable(GL_STENCIL_TEST);
    addLight(gl, MOON, new float[] {0.08f, 0.17f, 0.3f, 1});
    addLight(gl, LANTERN, new float[] {1.45f, 0.85f, 0.32f, 1});
    gl.glDisable(GL_STENCIL_TEST);
    drawGlow(gl);
    picture = new AWTGLReadBufferUtil(gl.getGLProfile(), false).readPixelsToBufferedImage(gl, true);
  }

  private void addLight(GL2 gl, float[] light, float[] color) {
    // Count the sides of volumes behind each pixel: they cancel unless the pixel is inside one.
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    gl.glColorMask(false, false, false, false);
    gl.glStencilFunc(GL_ALWAYS, 0, ~0);
    gl.glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    gl.glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    // The offset keeps the lid of each volume just behind the face that it was made from.
    gl.glPolygonOffset(0.05f, 8);
    gl.glEnable(GL_POLYGON_OFFSET_FILL);
    for (Face face : faces) {
      if (!face.isLitBy(light)) {
        drawVolume(gl, face.corners, light);
      }
    }

    gl.glColorMask(true, true, true, true);
    gl.glStencilFunc(GL_EQUAL, 0, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    gl.glDisable(GL_POLYGON_OFFSET_FILL);
    gl.glLightfv(GL_LIGHT0, GL_POSITION, light, 0);
    gl.glLightfv(GL_LIGHT0, GL_DIFFUSE, color, 0);
    drawSolids(gl);
  }

  /** The closed prism that a face sweeps out on its way from the light to infinity. */
  private static void drawVolume(GL2 gl, double[][] corners, float[] light) {
    gl.glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
      gl.glVertex3dv(corners[3 - i], 0);
    }
    for (int i = 0; i < 4; i++) {
      vertexAtInfinity(gl, corners[i], light);
    }
    for (int i = 0; i < 4; i++) {
      gl.glVertex3dv(corners[i], 0);
      gl.glVertex3dv(corners[(i + 1) % 4], 0);
      vertexAtInfinity(gl, corners[(i + 1) % 4], light);
      vertexAtInfinity(gl, corners[i], light);
    }
    gl.glEnd();
  }

  private static void vertexAtInfinity(GL2 gl, double[] p, float[] light) {
    float w = light[3];
    gl.glVertex4d(w * p[0] - light[0], w * p[1] - light[1], w * p[2] - light[2], 0);
  }

  private void drawSolids(GL2 gl) {
    gl.glEnable(GL_LIGHTING);
    gl.glColor3f(1, 1, 1);
    gl.glBegin(GL_QUADS);
    for (Face face : faces) {
      gl.glNormal3dv(face.normal, 0);
      for (double[] corner : face.corners) {
        gl.glVertex3dv(corner, 0);
      }
    }
    gl.glEnd();
    gl.glColor3f(0.9f, 0.85f, 0.8f);
    gl.glPushMatrix();
    gl.glRotatef(-90, 1, 0, 0);
    GLU glu = new GLU();
    glu.gluDisk(glu.gluNewQuadric(), 0, 36, 64, 120);
    gl.glPopMatrix();
    gl.glDisable(GL_LIGHTING);
  }

  /** Rings of light around the lantern that face the eye and fade outwards. */
  private static void drawGlow(GL2 gl) {
    gl.glTranslatef(LANTERN[0], LANTERN[1], LANTERN[2]);
    gl.glRotatef(-28, 1, 0, 0);
    gl.glDisable(GL_DEPTH_TEST);
    for (double radius = 0.3; radius < 3; radius *= 1.25) {
      gl.glBegin(GL_TRIANGLE_FAN);
      gl.glColor4d(1, 0.85, 0.6, 0.07 / (radius * radius) + 0.02);
      gl.glVertex2d(0, 0);
      gl.glColor4d(1, 0.6, 0.3, 0);
      for (int i = 0; i <= 48; i++) {
        gl.glVertex2d(radius * cos(i * Math.PI / 24), radius * sin(i * Math.PI / 24));
      }
      gl.glEnd();
    }
  }

  private void addPillar(double angle, double distance, double height) {
    double[][] low = new double[4][];
    double[][] high = new double[4][];
    for (int i = 0; i < 4; i++) {
      double corner = angle - (i + 0.5) * Math.PI / 2;
      double x = distance * cos(angle) + 0.3 * cos(corner);
      double z = distance * sin(angle) + 0.3 * sin(corner);
      low[i] = new double[] {x, -0.1, z};
      high[i] = new double[] {x, height, z};
    }
    faces.add(new Face(new double[] {0, 1, 0}, high));
    faces.add(new Face(new double[] {0, -1, 0}, low[3], low[2], low[1], low[0]));
    for (int i = 0; i < 4; i++) {
      double facing = angle - (i + 1) * Math.PI / 2;
      double[] normal = {cos(facing), 0, sin(facing)};
      faces.add(new Face(normal, low[i], low[(i + 1) % 4], high[(i + 1) % 4], high[i]));
    }
  }
}
