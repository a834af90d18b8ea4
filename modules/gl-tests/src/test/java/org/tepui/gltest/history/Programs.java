package org.tepui.gltest.history;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.tepui.GL;

final class Programs {
  private Programs() {}

  /** A linked program with only a fragment shader. */
  static int fragment(GL gl, String source) {
    int shader = gl.glCreateShader(GL_FRAGMENT_SHADER);
    gl.glShaderSource(shader, 1, new String[] {source}, (IntBuffer) null);
    gl.glCompileShader(shader);
    int program = gl.glCreateProgram();
    gl.glAttachShader(program, shader);
    gl.glLinkProgram(program);
    return program;
  }
}
