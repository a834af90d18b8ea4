package org.tepui.gltest.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

class ArrayTest extends GlTest {
  private static final float[] SQUARE = {-1, -1, 1, -1, 1, 1, -1, 1};

  @BeforeEach
  void enableSquare() {
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glVertexPointer(2, GL_FLOAT, 0, FloatBuffer.wrap(SQUARE));
  }

  @Test
  void clientMemoryIsReadAtTheDrawAndNotLater() {
    ByteBuffer colors = ByteBuffer.allocateDirect(16);
    gl.glEnableClientState(GL_COLOR_ARRAY);
    gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    colors.asIntBuffer().put(new int[] {GREEN, GREEN, GREEN, GREEN});
    gl.glDrawArrays(GL_QUADS, 0, 4);
    colors.asIntBuffer().put(new int[] {RED, RED, RED, RED});
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    assertPixel(1, 14, GREEN);
    assertPixel(14, 1, RED);
  }

  @Test
  void indicesSelectVertices() {
    gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, ShortBuffer.wrap(new short[] {1, 2, 3}));
    assertPixel(14, 14, WHITE);
    assertPixel(1, 1, CLEAR);
    gl.glDrawRangeElements(
        GL_TRIANGLES, 0, 3, 3, GL_UNSIGNED_BYTE, ByteBuffer.wrap(new byte[] {0, 1, 3}));
    assertPixel(1, 1, WHITE);
  }

  @Test
  void aMultiDrawIsSeveralDraws() {
    gl.glMultiDrawArrays(GL_TRIANGLE_FAN, new int[] {0, 1}, new int[] {3, 3}, 2);
    assertPixel(8, 1, WHITE);
    assertPixel(8, 14, WHITE);
    assertPixel(1, 8, CLEAR);
  }

  @Test
  void genericArrayZeroOverridesTheVertexArray() {
    gl.glEnableVertexAttribArray(0);
    gl.glVertexAttribPointer(
        0, 2, GL_SHORT, false, 0, ShortBuffer.wrap(new short[] {0, 0, 1, 0, 1, 1, 0, 1}));
    gl.glDrawArrays(GL_QUADS, 0, 4);
    assertPixel(12, 12, WHITE);
    assertPixel(4, 4, CLEAR);
  }

  @Test
  void interleavedArraysAlsoServeArrayElement() {
    float[] data = {0, 0, 1, -1, -1, 0, 0, 0, 1, 3, -1, 0, 0, 0, 1, -1, 3, 0};
    gl.glEnableClientState(GL_NORMAL_ARRAY);
    gl.glInterleavedArrays(GL_C3F_V3F, 0, FloatBuffer.wrap(data));
    assertThat(gl.glIsEnabled(GL_NORMAL_ARRAY)).isFalse();
    assertThat(getInt(GL_VERTEX_ARRAY_STRIDE)).isEqualTo(24);
    gl.glBegin(GL_TRIANGLES);
    IntStream.range(0, 3).forEach(gl::glArrayElement);
    gl.glEnd();
    assertPixel(8, 8, BLUE);
  }

  @Test
  void anArrayObjectKeepsItsArraysAndElementBuffer() {
    int[] object = new int[1];
    gl.glGenVertexArrays(1, object);
    gl.glBindVertexArray(object[0]);
    assertThat(gl.glIsEnabled(GL_VERTEX_ARRAY)).isFalse();
    gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
    gl.glBufferData(GL_ARRAY_BUFFER, 32, FloatBuffer.wrap(SQUARE), GL_STATIC_DRAW);
    gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    gl.glBufferData(
        GL_ELEMENT_ARRAY_BUFFER, 5, ByteBuffer.wrap(new byte[] {9, 0, 1, 2, 3}), GL_STATIC_DRAW);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glVertexPointer(2, GL_FLOAT, 0, 0);

    gl.glBindVertexArray(0);
    assertThat(getInt(GL_ELEMENT_ARRAY_BUFFER_BINDING)).isZero();
    gl.glDeleteBuffers(1, new int[] {1});
    gl.glBindVertexArray(object[0]);
    gl.glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, 1);
    assertPixel(8, 8, WHITE);
    assertError(GL_INVALID_OPERATION, () -> gl.glBindVertexArray(99));
  }

  @Test
  void theClientStackRestoresArraysAndBindings() {
    gl.glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
    gl.glVertexPointer(3, GL_SHORT, 8, 0);
    gl.glDisableClientState(GL_VERTEX_ARRAY);
    gl.glPopClientAttrib();
    assertThat(getInt(GL_ARRAY_BUFFER_BINDING)).isZero();
    assertThat(getInt(GL_VERTEX_ARRAY_TYPE)).isEqualTo(GL_FLOAT);
    gl.glDrawArrays(GL_QUADS, 0, 4);
    assertPixel(8, 8, WHITE);
  }

  @Test
  void badArgumentsAreRefused() {
    assertError(GL_INVALID_VALUE, () -> gl.glVertexPointer(1, GL_FLOAT, 0, 0));
    assertError(GL_INVALID_ENUM, () -> gl.glVertexPointer(2, GL_UNSIGNED_BYTE, 0, 0));
    assertError(GL_INVALID_VALUE, () -> gl.glNormalPointer(GL_FLOAT, -1, 0));
    assertError(GL_INVALID_VALUE, () -> gl.glEnableVertexAttribArray(16));
    assertError(GL_INVALID_VALUE, () -> gl.glDrawArrays(GL_POINTS, 0, -1));
    assertError(
        GL_INVALID_ENUM, () -> gl.glDrawElements(GL_POINTS, 1, GL_FLOAT, IntBuffer.allocate(1)));
  }

  @Test
  @TepuiOnly("a native GL reads stray memory")
  void missingMemoryNeverCrashes() {
    gl.glDrawArrays(GL_QUADS, 0, 400);
    assertPixel(8, 8, WHITE);
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glDrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, IntBuffer.allocate(1)));
    gl.glEnableClientState(GL_COLOR_ARRAY);
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_QUADS, 0, 4));
  }
}
