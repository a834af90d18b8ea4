package org.tepui.gltest.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import org.tepui.gltest.GlTest;

/** Helpers for tests of shaders and programs. */
abstract class GlslTest extends GlTest {
  static final String PLAIN_VERTEX = "void main() { gl_Position = gl_Vertex; }";
  static final String GREEN_FRAGMENT = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";

  /** A shader that has been through the compiler, with whatever result. */
  int shader(int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {source}, (IntBuffer) null);
    gl.glCompileShader(shader);
    return shader;
  }

  /** A program that is not yet linked. A null source leaves the stage to fixed function. */
  int assemble(String vertex, String fragment) {
    int program = gl.glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    return program;
  }

  private void attach(int program, int type, String source) {
    if (source != null) {
      int shader = shader(type, source);
      assertThat(shaderInt(shader, GL_COMPILE_STATUS)).as(shaderLog(shader)).isEqualTo(GL_TRUE);
      gl.glAttachShader(program, shader);
    }
  }

  int use(String vertex, String fragment) {
    return use(assemble(vertex, fragment));
  }

  int use(int program) {
    gl.glLinkProgram(program);
    assertThat(programInt(program, GL_LINK_STATUS)).isEqualTo(GL_TRUE);
    gl.glUseProgram(program);
    return program;
  }

  int shaderInt(int shader, int pname) {
    int[] value = new int[1];
    gl.glGetShaderiv(shader, pname, value);
    return value[0];
  }

  int programInt(int program, int pname) {
    int[] value = new int[1];
    gl.glGetProgramiv(program, pname, value);
    return value[0];
  }

  String shaderLog(int shader) {
    return text((length, text) -> gl.glGetShaderInfoLog(shader, text.capacity(), length, text));
  }

  /** What a call writes to a string, given where to put its length. */
  static String text(BiConsumer<IntBuffer, ByteBuffer> call) {
    IntBuffer length = IntBuffer.allocate(1);
    ByteBuffer text = ByteBuffer.allocate(1024);
    call.accept(length, text);
    return new String(text.array(), 0, length.get(0), StandardCharsets.ISO_8859_1);
  }
}
