package org.tepui.gltest.robust;

import static org.tepui.GL.*;

import java.awt.image.BufferedImage;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.tepui.Context;
import org.tepui.GL;

/** What the tests and programs here draw with. */
final class Drawing {
  static final String VERTEX =
      "attribute vec4 place; void main() { gl_Position = place; gl_PointSize = 1.0; }";

  private Drawing() {}

  /** A linked program whose attribute {@code place} is number 0. */
  static int program(GL gl, String vertex, String fragment) {
    int program = gl.glCreateProgram();
    attach(gl, program, GL_VERTEX_SHADER, vertex);
    attach(gl, program, GL_FRAGMENT_SHADER, fragment);
    gl.glBindAttribLocation(program, 0, "place");
    gl.glLinkProgram(program);
    return program;
  }

  private static void attach(GL gl, int program, int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {source}, (IntBuffer) null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
    gl.glDeleteShader(shader);
  }

  /** Covers the viewport with a triangle from client memory, through attribute 0. */
  static void cover(GL gl) {
    var corners = FloatBuffer.wrap(new float[] {-1, -1, 3, -1, -1, 3});
    gl.glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, corners);
    gl.glEnableVertexAttribArray(0);
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    gl.glDisableVertexAttribArray(0);
  }

  /** Binds a new square texture with no mipmaps. The texels may be null. */
  static void texture(GL gl, int name, int size, Buffer texels) {
    gl.glBindTexture(GL_TEXTURE_2D, name);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  }

  /** Binds a framebuffer that draws to the texture of the same name. */
  static void drawToTexture(GL gl, int name) {
    gl.glBindFramebuffer(GL_FRAMEBUFFER, name);
    gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
  }

  /** The frame as 0xAARRGGBB, top row first. */
  static int[] pixels(Context context) {
    BufferedImage image = context.image();
    return image.getRGB(0, 0, context.width(), context.height(), null, 0, context.width());
  }
}
