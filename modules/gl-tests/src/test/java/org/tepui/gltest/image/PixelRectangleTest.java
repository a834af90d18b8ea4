package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class PixelRectangleTest extends ImageTest {
  @Test
  void zoomRepeatsAndMirrorsPixels() {
    gl.glPixelZoom(2, -1);
    drawPixels(1, 2, 2, RED, GREEN, BLUE, WHITE);
    assertThat(area(0, 0, 6, 2))
        .containsExactly(
            CLEAR, BLUE, BLUE, WHITE, WHITE, CLEAR, CLEAR, RED, RED, GREEN, GREEN, CLEAR);
  }

  @Test
  void pixelsAreClippedToTheFramebufferAndNotToTheViewport() {
    gl.glViewport(8, 8, 1, 1);
    drawPixels(-1, -1, 2, RED, GREEN, BLUE, WHITE);
    assertThat(area(0, 0, 2, 1)).containsExactly(WHITE, CLEAR);
  }

  @Test
  void anInvalidRasterPositionDrawsNothingAndStaysPut() {
    gl.glRasterPos2f(5, 5);
    gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba(RED));
    gl.glBitmap(1, 1, 0, 0, 3, 3, bytes(0xFF));
    assertThat(pixels()).containsOnly(CLEAR);
  }

  @Test
  void drawnPixelsAreTheSameWithAndWithoutFragmentOperations() {
    int[] colors = new Random(3).ints(SIZE * SIZE).toArray();
    drawPixels(0, 0, SIZE, colors);
    assertThat(pixels()).isEqualTo(colors);
    clearTo(CLEAR);
    gl.glEnable(GL_DEPTH_TEST);
    drawPixels(0, 0, SIZE, colors);
    assertThat(pixels()).isEqualTo(colors);
  }

  @Test
  void drawnPixelsAreTexturedAndBlended() {
    clearTo(BLUE);
    useTexture(GL_RGBA8, 2, RED, GREEN);
    gl.glTexCoord2f(0.75f, 0);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ONE, GL_ONE);
    drawPixels(0, 0, 1, WHITE);
    assertPixel(0, 0, 0x00FFFFFF);
  }

  @Test
  void drawnDepthsAreTestedAndTakeTheRasterColour() {
    gl.glClearDepth(0.5);
    gl.glClear(GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL_DEPTH_TEST);
    color(GREEN);
    gl.glWindowPos2i(0, 0);
    gl.glDrawPixels(
        2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, FloatBuffer.wrap(new float[] {0.25f, 0.75f}));
    assertThat(area(0, 0, 2, 1)).containsExactly(GREEN, CLEAR);
    assertThat(depth(0, 0)).isBetween(0.24999f, 0.25001f);
  }

  @Test
  void drawnStencilHeedsTheWriteMaskAndNoTest() {
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 0, 0);
    gl.glStencilMask(0x0F);
    gl.glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes(0x5A));
    assertThat(stencil(0, 0)).isEqualTo(0x0A);
    assertThat(depth(0, 0)).isEqualTo(1);
    assertPixel(0, 0, CLEAR);
  }

  @Test
  void aMissingBufferCannotBeDrawnCopiedOrRead() {
    newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes(1)));
    assertError(GL_INVALID_OPERATION, () -> gl.glCopyPixels(0, 0, 1, 1, GL_DEPTH));
    assertError(GL_INVALID_OPERATION, () -> stencil(0, 0));
    gl.glReadBuffer(GL_NONE);
    assertError(GL_INVALID_OPERATION, () -> pixel(0, 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCopyMayOverlapItsSource(boolean asFragments) {
    drawPixels(0, 0, 3, RED, GREEN, BLUE);
    if (asFragments) {
      gl.glEnable(GL_DEPTH_TEST);
    }
    gl.glWindowPos2i(1, 0);
    gl.glCopyPixels(0, 0, 3, 1, GL_COLOR);
    assertThat(area(0, 0, 4, 1)).containsExactly(RED, RED, GREEN, BLUE);
  }

  @Test
  void aBitmapDrawsItsSetBitsFromItsOriginAndMovesOn() {
    color(RED);
    gl.glWindowPos2f(3.5f, 1);
    gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.glBitmap(3, 2, 2, 1, 4, 0.5f, bytes(0b1010_0000, 0b0101_1111));
    assertThat(area(1, 0, 4, 2)).containsExactly(RED, CLEAR, RED, CLEAR, CLEAR, RED, CLEAR, CLEAR);
    assertThat(getFloats(GL_CURRENT_RASTER_POSITION, 4)).startsWith(7.5f, 1.5f);
  }

  @Test
  @WithContext(width = 64, height = 1, properties = ERRORS_ARE_FLAGS)
  void aWideBitmapMayStartOutsideAndInsideAByte() {
    gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
    gl.glBitmap(45, 1, 2, 0, 0, 0, bytes(0b0000_0100, 0, 0, 0, 0, 0b0000_0001));
    int[] expected = new int[64];
    expected[0] = WHITE;
    expected[42] = WHITE;
    assertThat(pixels()).isEqualTo(expected);
  }

  @Test
  void eachBitmapKeepsItsOwnColourAndDepth() {
    gl.glEnable(GL_DEPTH_TEST);
    int[] colors = {RED, GREEN, BLUE};
    float[] depths = {0.5f, 0.25f, 0.75f};
    for (int i = 0; i < 3; i++) {
      color(colors[i]);
      gl.glWindowPos3f(i, 0, depths[i]);
      gl.glBitmap(2, 1, 0, 0, 0, 0, bytes(0xC0));
    }
    assertThat(area(0, 0, 4, 1)).containsExactly(RED, GREEN, GREEN, BLUE);
  }

  @Test
  @TepuiOnly("the peer's drawable has no accumulation buffer")
  void accumulationSumsWeightedFramesWithinTheScissorBox() {
    gl.glClearAccum(0, 0, 0.2f, 0);
    gl.glClear(GL_ACCUM_BUFFER_BIT);
    clearTo(RED);
    gl.glAccum(GL_ACCUM, 0.2f);
    clearTo(GREEN);
    gl.glAccum(GL_ACCUM, 0.4f);
    gl.glAccum(GL_MULT, 0.5f);
    gl.glAccum(GL_ADD, 0.1f);
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(1, 0, 1, 1);
    gl.glColorMask(true, true, true, false);
    gl.glAccum(GL_RETURN, 2);
    assertThat(area(0, 0, 2, 1)).containsExactly(GREEN, 0x669966FF);
    newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    assertError(GL_INVALID_OPERATION, () -> gl.glAccum(GL_LOAD, 1));
  }
}
