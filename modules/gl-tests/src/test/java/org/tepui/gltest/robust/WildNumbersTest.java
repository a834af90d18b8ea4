package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coordinates and state that are not numbers, or are out of all proportion. */
class WildNumbersTest extends SurvivalTest {
  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
  void aPrimitiveWithACoordinateThatIsNotFiniteIsDroppedAndItsNeighboursAreNot(float wild) {
    for (int mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
      gl.glBegin(mode);
      for (int i = 0; i < 4; i++) {
        gl.glVertex2f(i / 4f, wild);
      }
      gl.glEnd();
    }
    assertThat(pixels()).containsOnly(CLEAR);
    float[] corners = {-1, -1, 1, -1, wild, 1, -1, -1, 3, -1, -1, 3};
    gl.glVertexPointer(2, GL_FLOAT, 0, FloatBuffer.wrap(corners));
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    assertThat(samplesPassed(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 6))).isEqualTo(SIZE * SIZE);
  }

  @ParameterizedTest
  @ValueSource(floats = {1e4f, 1e9f, 1e12f, 1e20f, 1e30f, 1e37f})
  void aHugeQuadCoversEachPixelOnce(float far) {
    assertThat(samplesPassed(() -> quad(-far, -far, far, far, 0))).isEqualTo(SIZE * SIZE);
  }

  @Test
  void aQuadBeyondThePrecisionOfClippingStaysInsideTheScissorBox() {
    gl.glScissor(0, 0, 1, 1);
    gl.glEnable(GL_SCISSOR_TEST);
    quad(-Float.MAX_VALUE, -1e30f, 1e30f, Float.MAX_VALUE, 0);
    assertThat(Arrays.stream(pixels()).skip(1)).containsOnly(CLEAR);
  }

  @Test
  void aHugeLineIsNotWalkedOutsideTheFramebuffer() {
    gl.glEnable(GL_LINE_STIPPLE);
    gl.glLineStipple(1, (short) 0xFFFE);
    gl.glBegin(GL_LINES);
    gl.glVertex2f(-1e6f, 0.01f);
    gl.glVertex2f(1e6f, 0.01f);
    gl.glEnd();
    assertThat(Arrays.stream(pixels()).filter(pixel -> pixel == WHITE)).hasSize(SIZE - 1);
  }

  @Test
  void aViewportIsClampedInSizeAndMayLieAnywhere() {
    gl.glViewport(Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    assertThat(getInts(GL_VIEWPORT, 4)).endsWith(getInts(GL_MAX_VIEWPORT_DIMS, 2));
    assertThat(samplesPassed(this::fill)).isZero();
    gl.glViewport(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    gl.glScissor(1, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    gl.glEnable(GL_SCISSOR_TEST);
    assertThat(samplesPassed(this::fill)).isEqualTo((SIZE - 1) * SIZE);
  }

  @Test
  void sizesAreClampedOrRefused() {
    assertError(GL_INVALID_VALUE, () -> gl.glPointSize(Float.NaN));
    assertError(GL_INVALID_VALUE, () -> gl.glLineWidth(Float.NaN));
    gl.glPointSize(Float.POSITIVE_INFINITY);
    gl.glBegin(GL_POINTS);
    gl.glVertex2f(0, 0);
    gl.glEnd();
    assertThat(pixels()).containsOnly(WHITE);
  }

  @Test
  void aHugeZoomFillsTheFramebufferAndANanDrawsNothing() {
    ByteBuffer red = ByteBuffer.wrap(new byte[] {-1, 0, 0, -1});
    gl.glPixelZoom(Float.NaN, 1);
    gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red);
    assertThat(pixels()).containsOnly(CLEAR);
    gl.glPixelZoom(1e30f, 1e30f);
    gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red);
    assertThat(pixels()).containsOnly(RED);
  }
}
