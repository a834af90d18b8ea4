package org.tepui.gltest.glsl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.tepui.GL.*;

import org.tepui.GL;

/**
 * A program that has been compiled and linked, with whatever result, and is in use if that is good.
 *
 * @param log the start of its shaders' logs and of its own
 */
public record Build(int program, boolean linked, String log) {
  private static final int LOG_BYTES = 1024;

  /** A null source leaves the stage to fixed function. Attributes get locations from 0. */
  public static Build of(GL gl, String vertex, String fragment, String... attributes) {
    int program = gl.glCreateProgram();
    String log =
        attach(gl, program, GL_VERTEX_SHADER, vertex)
            + attach(gl, program, GL_FRAGMENT_SHADER, fragment);
    for (int i = 0; i < attributes.length; i++) {
      gl.glBindAttribLocation(program, i, attributes[i]);
    }
    gl.glLinkProgram(program);
    int[] number = new int[1];
    gl.glGetProgramiv(program, GL_LINK_STATUS, number);
    boolean linked = number[0] == GL_TRUE;
    gl.glUseProgram(linked ? program : 0);
    byte[] text = new byte[LOG_BYTES];
    gl.glGetProgramInfoLog(program, text.length, number, text);
    return new Build(program, linked, log + new String(text, 0, number[0], ISO_8859_1));
  }

  private static String attach(GL gl, int program, int type, String source) {
    if (source == null) {
      return "";
    }
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
    gl.glDeleteShader(shader);
    int[] length = new int[1];
    byte[] text = new byte[LOG_BYTES];
    gl.glGetShaderInfoLog(shader, text.length, length, text);
    return new String(text, 0, length[0], ISO_8859_1);
  }

  public void delete(GL gl) {
    gl.glUseProgram(0);
    gl.glDeleteProgram(program);
  }
}
