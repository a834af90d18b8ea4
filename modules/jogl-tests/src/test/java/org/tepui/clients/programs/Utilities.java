package org.tepui.clients.programs;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.DebugGL2;
import com.jogamp.opengl.FBObject;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.glu.GLU;
import com.jogamp.opengl.glu.GLUtessellator;
import com.jogamp.opengl.glu.GLUtessellatorCallbackAdapter;
import com.jogamp.opengl.util.awt.TextRenderer;
import com.jogamp.opengl.util.gl2.GLUT;
import com.jogamp.opengl.util.texture.Texture;
import com.jogamp.opengl.util.texture.TextureIO;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;

/** One tile for each of JOGL's utilities, all drawn through {@code DebugGL2}. */
record Utilities(boolean withFonts) implements Listener {
  @Override
  public void display(GLAutoDrawable drawable) {
    GL2 gl = drawable.setGL(new DebugGL2(drawable.getGL().getGL2())).getGL2();
    gl.glClearColor(0.1f, 0.1f, 0.1f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    var glu = GLU.createGLU(gl);
    gl.glViewport(0, 140, 100, 100);
    textureFromFile(gl);
    gl.glViewport(110, 140, 100, 100);
    mipmaps(gl, glu);
    gl.glViewport(220, 140, 100, 100);
    framebufferObject(gl);
    gl.glViewport(0, 30, 100, 100);
    tessellation(gl);
    gl.glViewport(110, 30, 100, 100);
    mappedBuffer(gl);
    gl.glViewport(0, 0, Drawables.WIDTH, Drawables.HEIGHT);
    gl.glColor3f(1, 1, 1);
    gl.glWindowPos2i(10, 8);
    new GLUT().glutBitmapString(GLUT.BITMAP_HELVETICA_18, "GLUT bitmap font");
    if (withFonts) {
      var text = new TextRenderer(new Font(Font.SANS_SERIF, Font.BOLD, 24), true, false);
      text.beginRendering(Drawables.WIDTH, Drawables.HEIGHT);
      text.setColor(1, 0.8f, 0.2f, 1);
      text.draw("Text", 235, 70);
      text.endRendering();
    }
  }

  private static void textureFromFile(GL2 gl) {
    var image = new BufferedImage(5, 3, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 15; i++) {
      image.setRGB(i % 5, i / 5, new Color(i % 5 * 60, i / 5 * 120, 128).getRGB());
    }
    try {
      File file = new File("texture.in");
      ImageIO.write(image, "png", file);
      Texture texture;
      try (var in = new FileInputStream(file)) {
        texture = TextureIO.newTexture(in, false, TextureIO.PNG);
      }
      texture.bind(gl);
      texturedSquare(gl);
      texture.destroy(gl);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void mipmaps(GL2 gl, GLU glu) {
    ByteBuffer ramp = ByteBuffer.allocate(256 * 256 * 4);
    for (int i = 0; i < 256 * 256; i++) {
      ramp.putInt(((i % 256) << 24) | ((i / 256) << 8) | 0xFF);
    }
    gl.glBindTexture(GL_TEXTURE_2D, 77);
    glu.gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 256, 256, GL_RGBA, GL_UNSIGNED_BYTE, ramp.flip());
    texturedSquare(gl);
  }

  private static void framebufferObject(GL2 gl) {
    var target = new FBObject();
    target.init(gl, 16, 16, 0);
    FBObject.TextureAttachment texture = target.attachTexture2D(gl, 0, true);
    target.attachRenderbuffer(gl, FBObject.Attachment.Type.DEPTH_STENCIL, FBObject.DEFAULT_BITS);
    target.bind(gl);
    gl.glClearColor(0, 1, 1, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    target.use(gl, texture);
    texturedSquare(gl);
    target.unuse(gl);
    target.destroy(gl);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
  }

  private static void tessellation(GL2 gl) {
    var callback =
        new GLUtessellatorCallbackAdapter() {
          @Override
          public void begin(int mode) {
            gl.glBegin(mode);
          }

          @Override
          public void vertex(Object position) {
            gl.glVertex3dv((double[]) position, 0);
          }

          @Override
          public void end() {
            gl.glEnd();
          }
        };
    GLUtessellator star = GLU.gluNewTess();
    for (int event : new int[] {GLU.GLU_TESS_BEGIN, GLU.GLU_TESS_VERTEX, GLU.GLU_TESS_END}) {
      GLU.gluTessCallback(star, event, callback);
    }
    gl.glColor3f(1, 0, 1);
    GLU.gluTessBeginPolygon(star, null);
    GLU.gluTessBeginContour(star);
    for (int i = 0; i < 10; i++) {
      double radius = i % 2 == 0 ? 1 : 0.4;
      double angle = i * Math.PI / 5;
      double[] position = {radius * Math.sin(angle), radius * Math.cos(angle), 0};
      GLU.gluTessVertex(star, position, 0, position);
    }
    GLU.gluTessEndContour(star);
    GLU.gluTessEndPolygon(star);
  }

  private static void mappedBuffer(GL2 gl) {
    int[] name = new int[1];
    gl.glGenBuffers(1, name, 0);
    gl.glBindBuffer(GL_ARRAY_BUFFER, name[0]);
    gl.glBufferData(GL_ARRAY_BUFFER, 28, null, GL_STATIC_DRAW);
    gl.glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)
        .asFloatBuffer()
        .put(new float[] {9, -1, -1, 1, -1, 0, 1});
    gl.glUnmapBuffer(GL_ARRAY_BUFFER);
    gl.glVertexPointer(2, GL_FLOAT, 0, 4);
    gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glColor3f(0, 1, 0);
    gl.glDrawElements(
        GL_TRIANGLES,
        3,
        GL_UNSIGNED_INT,
        Buffers.newDirectIntBuffer(new int[] {7, 0, 1, 2}).position(1));
    gl.glDisableClientState(GL_VERTEX_ARRAY);
  }

  private static void texturedSquare(GL2 gl) {
    gl.glEnable(GL_TEXTURE_2D);
    gl.glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
      gl.glTexCoord2i(i % 2, i / 2);
      gl.glVertex2i(i % 2 * 2 - 1, i / 2 * 2 - 1);
    }
    gl.glEnd();
    gl.glDisable(GL_TEXTURE_2D);
  }
}
