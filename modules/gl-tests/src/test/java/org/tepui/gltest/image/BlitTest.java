package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.TepuiOnly;

class BlitTest extends ImageTest {
  private int source;

  @BeforeEach
  void drawSource() {
    source = newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    gl.glClearDepth(0);
    gl.glClearStencil(5);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    drawPixels(0, 0, 2, RED, GREEN, BLUE, WHITE);
    gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  }

  @Test
  void reversedRangesMirror() {
    blit(2, 0, 0, 2, 4, 6, 6, 4, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    assertThat(area(4, 4, 2, 2)).containsExactly(WHITE, BLUE, GREEN, RED);
  }

  @Test
  void scalingTakesTheNearestPixel() {
    blit(0, 0, 2, 1, 0, 0, 6, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertThat(area(0, 0, 7, 1)).containsExactly(RED, RED, RED, GREEN, GREEN, GREEN, CLEAR);
  }

  @Test
  void aLinearFilterWeighsNeighboursAndStopsAtTheEdge() {
    blit(0, 0, 2, 1, 0, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    assertPixel(0, 0, RED);
    assertPixel(1, 0, 0xBF4000FF, 1);
    assertPixel(2, 0, 0x40BF00FF, 1);
  }

  @Test
  void clippingDoesNotChangeTheScale() {
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(0, 0, 3, 1);
    blit(0, 0, 2, 1, -3, 0, 5, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertThat(area(0, 0, 4, 1)).containsExactly(RED, GREEN, GREEN, CLEAR);
  }

  @Test
  void writeMasksAndTestsDoNotApply() {
    gl.glColorMask(false, false, false, false);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 0, 0);
    blit(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertPixel(0, 0, RED);
  }

  @Test
  void stencilAloneLeavesThePackedDepth() {
    blit(0, 0, 1, 1, 0, 0, 2, 2, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    assertThat(stencil(1, 1)).isEqualTo(5);
    assertThat(depth(1, 1)).isEqualTo(1);
    assertThat(stencil(2, 2)).isZero();
  }

  @Test
  void samplesResolveToTheirMean() {
    source = newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, SIZE, 4);
    assertThat(getInt(GL_SAMPLES)).isEqualTo(4);
    clearTo(BLACK);
    usePixelCoordinates();
    quad(0, 0, 1.5f, SIZE, 0);
    assertError(GL_INVALID_OPERATION, () -> pixel(0, 0));
    gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    assertError(
        GL_INVALID_OPERATION, () -> blit(0, 0, 4, 4, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    blit(0, 0, 4, 4, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertPixel(0, 0, WHITE);
    assertPixel(1, 0, 0x808080FF, 1);
  }

  @Test
  @TepuiOnly("llvmpipe clips in 32 bits")
  void theWidestRangesAreClippedExactly() {
    int min = Integer.MIN_VALUE;
    int max = Integer.MAX_VALUE;
    blit(min, min, max, max, min, min, max, max, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assertThat(area(0, 0, 2, 2)).containsExactly(RED, GREEN, BLUE, WHITE);
  }

  @Test
  void badArgumentsRaiseTheirErrors() {
    assertError(
        GL_INVALID_OPERATION, () -> blit(0, 0, 1, 1, 0, 0, 1, 1, GL_DEPTH_BUFFER_BIT, GL_LINEAR));
    assertError(GL_INVALID_VALUE, () -> blit(0, 0, 1, 1, 0, 0, 1, 1, GL_FOG_BIT, GL_NEAREST));
    assertError(GL_INVALID_ENUM, () -> blit(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_FOG));
  }

  /** Blits from the source to the default framebuffer, which is then read. */
  private void blit(
      int x0,
      int y0,
      int x1,
      int y1,
      int toX0,
      int toY0,
      int toX1,
      int toY1,
      int mask,
      int filter) {
    gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    gl.glBlitFramebuffer(x0, y0, x1, y1, toX0, toY0, toX1, toY1, mask, filter);
    gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  }
}
