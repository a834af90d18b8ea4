package org.tepui.gdx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.function.BiConsumer;
import org.tepui.GL;

/** The methods of libGDX's {@code GL20} that differ from GL's by more than the generator knows. */
final class TepuiGl20 extends Delegation {
  TepuiGl20(GL gl) {
    super(gl);
  }

  @Override
  public int glGenBuffer() {
    return generate(gl::glGenBuffers);
  }

  @Override
  public int glGenFramebuffer() {
    return generate(gl::glGenFramebuffers);
  }

  @Override
  public int glGenRenderbuffer() {
    return generate(gl::glGenRenderbuffers);
  }

  @Override
  public int glGenTexture() {
    return generate(gl::glGenTextures);
  }

  @Override
  public void glDeleteBuffer(int buffer) {
    gl.glDeleteBuffers(1, new int[] {buffer});
  }

  @Override
  public void glDeleteFramebuffer(int framebuffer) {
    gl.glDeleteFramebuffers(1, new int[] {framebuffer});
  }

  @Override
  public void glDeleteRenderbuffer(int renderbuffer) {
    gl.glDeleteRenderbuffers(1, new int[] {renderbuffer});
  }

  @Override
  public void glDeleteTexture(int texture) {
    gl.glDeleteTextures(1, new int[] {texture});
  }

  @Override
  public void glShaderSource(int shader, String source) {
    gl.glShaderSource(shader, 1, new String[] {source}, null);
  }

  @Override
  public String glGetShaderInfoLog(int shader) {
    int[] room = new int[1];
    gl.glGetShaderiv(shader, GL_INFO_LOG_LENGTH, room);
    return text(room[0], (length, to) -> gl.glGetShaderInfoLog(shader, room[0], length, to));
  }

  @Override
  public String glGetProgramInfoLog(int program) {
    int room = parameter(program, GL_INFO_LOG_LENGTH);
    return text(room, (length, to) -> gl.glGetProgramInfoLog(program, room, length, to));
  }

  @Override
  public String glGetActiveAttrib(int program, int index, IntBuffer size, IntBuffer type) {
    int room = parameter(program, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH);
    return text(
        room, (length, to) -> gl.glGetActiveAttrib(program, index, room, length, size, type, to));
  }

  @Override
  public String glGetActiveUniform(int program, int index, IntBuffer size, IntBuffer type) {
    int room = parameter(program, GL_ACTIVE_UNIFORM_MAX_LENGTH);
    return text(
        room, (length, to) -> gl.glGetActiveUniform(program, index, room, length, size, type, to));
  }

  @Override
  public void glGetAttachedShaders(int program, int maxCount, Buffer count, IntBuffer shaders) {
    gl.glGetAttachedShaders(program, maxCount, (IntBuffer) count, shaders);
  }

  @Override
  public void glGetBooleanv(int pname, Buffer params) {
    gl.glGetBooleanv(pname, (ByteBuffer) params);
  }

  /** No backend of libGDX implements it, as a buffer cannot hold a pointer. */
  @Override
  public void glGetVertexAttribPointerv(int index, int pname, Buffer pointer) {
    throw new UnsupportedOperationException("glGetVertexAttribPointerv");
  }

  private static int generate(BiConsumer<Integer, IntBuffer> generator) {
    IntBuffer name = IntBuffer.allocate(1);
    generator.accept(1, name);
    return name.get();
  }

  private int parameter(int program, int pname) {
    int[] value = new int[1];
    gl.glGetProgramiv(program, pname, value);
    return value[0];
  }

  private static String text(int room, BiConsumer<IntBuffer, ByteBuffer> query) {
    IntBuffer length = IntBuffer.allocate(1);
    ByteBuffer characters = ByteBuffer.allocate(room);
    query.accept(length, characters);
    return new String(characters.array(), 0, length.get(), ISO_8859_1);
  }
}
