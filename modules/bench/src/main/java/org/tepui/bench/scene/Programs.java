package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.util.glsl.ShaderUtil;

/** Builds GLSL programs. */
final class Programs {
  /** The vertex shader that goes with {@link Stage#fillViewport}. */
  static final String FULL_SCREEN =
      """
      #version 120
      varying vec2 uv;
      void main() {
        uv = gl_MultiTexCoord0.st;
        gl_Position = gl_Vertex;
      }
      """;

  private Programs() {}

  /** Links a program and puts it in use. */
  static int use(GL2 gl, String vertexSource, String fragmentSource) {
    int program = gl.glCreateProgram();
    attach(gl, program, GL_VERTEX_SHADER, vertexSource);
    attach(gl, program, GL_FRAGMENT_SHADER, fragmentSource);
    gl.glLinkProgram(program);
    if (!ShaderUtil.isProgramStatusValid(gl, program, GL_LINK_STATUS)) {
      throw new IllegalStateException(ShaderUtil.getProgramInfoLog(gl, program));
    }
    gl.glUseProgram(program);
    return program;
  }

  private static void attach(GL2 gl, int program, int stage, String source) {
    int shader = gl.glCreateShader(stage);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    if (!ShaderUtil.isShaderStatusValid(gl, shader, GL_COMPILE_STATUS, null)) {
      throw new IllegalStateException(ShaderUtil.getShaderInfoLog(gl, shader));
    }
    gl.glAttachShader(program, shader);
  }
}
