package org.tepui.gltest.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.GlTest;

class BufferTest extends GlTest {
  private static final int TARGET = GL_ARRAY_BUFFER;

  @BeforeEach
  void createBuffer() {
    gl.glBindBuffer(TARGET, 1);
    gl.glBufferData(TARGET, 4, ByteBuffer.wrap(new byte[] {1, 2, 3, 4}), GL_DYNAMIC_DRAW);
  }

  @Test
  void aDrawSeesTheContentsOfItsOwnTime() {
    gl.glBufferData(
        TARGET, 32, FloatBuffer.wrap(new float[] {-1, -1, 0, -1, 0, 1, -1, 1}), GL_DYNAMIC_DRAW);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glVertexPointer(2, GL_FLOAT, 0, 0);
    color(RED);
    gl.glDrawArrays(GL_QUADS, 0, 4);
    gl.glBufferSubData(TARGET, 0, 32, FloatBuffer.wrap(new float[] {0, -1, 1, -1, 1, 1, 0, 1}));
    color(GREEN);
    gl.glDrawArrays(GL_QUADS, 0, 4);
    assertPixel(2, 8, RED);
    assertPixel(12, 8, GREEN);
  }

  @Test
  void mappedMemoryIsDirectAndIsWrittenBack() {
    ByteBuffer mapped = gl.glMapBuffer(TARGET, GL_READ_WRITE);
    assertThat(mapped.isDirect()).isTrue();
    mapped.put(0, mapped.get(3));
    assertThat(parameter(GL_BUFFER_MAPPED)).isEqualTo(GL_TRUE);
    assertError(GL_INVALID_OPERATION, () -> gl.glMapBuffer(TARGET, GL_READ_ONLY));
    assertError(GL_INVALID_OPERATION, this::contents);
    assertThat(gl.glUnmapBuffer(TARGET)).isTrue();
    assertThat(contents()).containsExactly(4, 2, 3, 4);
    assertError(GL_INVALID_OPERATION, () -> gl.glUnmapBuffer(TARGET));
  }

  @Test
  void aFlushCountsFromTheMappedRange() {
    gl.glMapBufferRange(TARGET, 1, 3, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT)
        .put(1, (byte) 9);
    gl.glFlushMappedBufferRange(TARGET, 1, 1);
    assertError(GL_INVALID_VALUE, () -> gl.glFlushMappedBufferRange(TARGET, 1, 3));
    gl.glUnmapBuffer(TARGET);
    assertThat(contents()).containsExactly(1, 2, 9, 4);
  }

  @Test
  void aNameIsABufferFromItsFirstBindingUntilItsDeletion() {
    int[] name = new int[1];
    gl.glGenBuffers(1, name);
    assertThat(name[0]).isNotIn(0, 1);
    assertThat(gl.glIsBuffer(name[0])).isFalse();
    gl.glBindBuffer(TARGET, name[0]);
    assertThat(gl.glIsBuffer(name[0])).isTrue();
    gl.glDeleteBuffers(1, name);
    assertThat(gl.glIsBuffer(name[0])).isFalse();
    assertError(GL_INVALID_OPERATION, () -> parameter(GL_BUFFER_SIZE));
  }

  @Test
  void aFailedCallLeavesTheContents() {
    assertError(GL_INVALID_VALUE, () -> gl.glBufferSubData(TARGET, 2, 3, ByteBuffer.allocate(3)));
    assertError(GL_INVALID_ENUM, () -> gl.glBufferData(TARGET, 8, null, GL_KEEP));
    assertError(GL_INVALID_VALUE, () -> gl.glBufferData(TARGET, -1, null, GL_STATIC_DRAW));
    assertThat(contents()).containsExactly(1, 2, 3, 4);
  }

  private int parameter(int pname) {
    int[] value = new int[1];
    gl.glGetBufferParameteriv(TARGET, pname, value);
    return value[0];
  }

  private byte[] contents() {
    byte[] bytes = new byte[4];
    gl.glGetBufferSubData(TARGET, 0, 4, ByteBuffer.wrap(bytes));
    return bytes;
  }
}
