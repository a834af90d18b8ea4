package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.junit.WithContext;

/** What the stencil test does to pixels, beyond the table of {@link StencilMatrixTest}. */
class StencilDrawingTest extends GlTest {
  private static final int STORED = 0x10;
  private static final int FRONT_MARK = 1;
  private static final int BACK_MARK = 2;

  @BeforeEach
  void enableOverAKnownValue() {
    usePixelCoordinates();
    clearStencil(STORED);
    gl.glEnable(GL_STENCIL_TEST);
  }

  @Test
  void whileDisabledItNeitherTestsNorWrites() {
    gl.glDisable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 1, ~0);
    gl.glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
    fill();
    assertPixel(4, 4, WHITE);
    assertThat(stencil(4, 4)).isEqualTo(STORED);
  }

  @ParameterizedTest
  @CsvSource({"256, 255", "300, 255", "2147483647, 255", "-1, 0", "-2147483648, 0"})
  void referenceIsClampedForTheTestAndForReplacing(int reference, int clamped) {
    gl.glStencilFunc(GL_ALWAYS, reference, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    fill();
    assertThat(stencil(4, 4)).isEqualTo(clamped);
    gl.glStencilFunc(GL_EQUAL, reference, ~0);
    color(GREEN);
    fill();
    assertPixel(4, 4, GREEN);
  }

  @Test
  void withDepthTestOffTheDepthFailActionIsIgnored() {
    assertPassAndFailActionsApply();
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, depthBits = 0, properties = ERRORS_ARE_FLAGS)
  void withNoDepthBufferTheDepthFailActionIsIgnored() {
    attachStencilAloneIfThereIsDepth();
    enableOverAKnownValue();
    gl.glEnable(GL_DEPTH_TEST);
    assertPassAndFailActionsApply();
  }

  private void assertPassAndFailActionsApply() {
    gl.glDepthFunc(GL_NEVER);
    gl.glStencilOp(GL_DECR, GL_ZERO, GL_INCR);
    quad(0, 0, 8, SIZE, 0);
    gl.glStencilFunc(GL_NEVER, 0, ~0);
    quad(8, 0, SIZE, SIZE, 0);
    assertThat(stencil(4, 4)).isEqualTo(STORED + 1);
    assertThat(stencil(12, 4)).isEqualTo(STORED - 1);
  }

  /** Bits are minimums, and some drivers give no stencil without depth but in a renderbuffer. */
  private void attachStencilAloneIfThereIsDepth() {
    if (getInt(GL_DEPTH_BITS) > 0) {
      int[] names = new int[2];
      gl.glGenFramebuffers(1, names);
      gl.glBindFramebuffer(GL_FRAMEBUFFER, names[0]);
      gl.glGenRenderbuffers(2, names);
      attach(names[0], GL_COLOR_ATTACHMENT0, GL_RGBA8);
      attach(names[1], GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
    }
    assertThat(getInt(GL_DEPTH_BITS)).isZero();
  }

  private void attach(int renderbuffer, int attachment, int format) {
    gl.glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    gl.glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
    gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, stencilBits = 0, properties = ERRORS_ARE_FLAGS)
  void withNoStencilBufferTheTestAlwaysPasses() {
    assertThat(getInt(GL_STENCIL_BITS)).isZero();
    enableOverAKnownValue();
    gl.glStencilFunc(GL_NEVER, 1, ~0);
    gl.glStencilOp(GL_INVERT, GL_INVERT, GL_INVERT);
    fill();
    assertPixel(4, 4, WHITE);
  }

  @Test
  void pointsAndLinesUseTheFrontState() {
    markFaces();
    gl.glFrontFace(GL_CW);
    gl.glLineWidth(3);
    gl.glPointSize(3);
    gl.glBegin(GL_LINES);
    gl.glVertex2f(0, 2.5f);
    gl.glVertex2f(SIZE, 2.5f);
    gl.glVertex2f(SIZE, 6.5f);
    gl.glVertex2f(0, 6.5f);
    gl.glEnd();
    gl.glBegin(GL_POINTS);
    gl.glVertex2f(4.5f, 12.5f);
    gl.glEnd();
    assertThat(new int[] {stencil(4, 2), stencil(4, 6), stencil(4, 12)}).containsOnly(FRONT_MARK);
  }

  @Test
  void frontFaceDecidesWhichStateAPolygonUses() {
    markFaces();
    quad(0, 0, 8, SIZE, 0);
    gl.glFrontFace(GL_CW);
    quad(8, 0, SIZE, SIZE, 0);
    assertThat(stencil(4, 4)).isEqualTo(FRONT_MARK);
    assertThat(stencil(12, 4)).isEqualTo(BACK_MARK);
  }

  @Test
  @TepuiOnly("llvmpipe gives the edges of an unfilled polygon the front state")
  void outlineOfABackFacingPolygonUsesTheBackState() {
    markFaces();
    gl.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    quad(12.5f, 2.5f, 2.5f, 12.5f, 0);
    assertThat(stencil(6, 2)).isEqualTo(BACK_MARK);
  }

  @Test
  void imagesAreMaskedToo() {
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    gl.glColorMask(false, false, false, false);
    quad(0, 0, 1, SIZE, 0);
    gl.glColorMask(true, true, true, true);
    gl.glStencilFunc(GL_EQUAL, 0, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    ByteBuffer white = ByteBuffer.allocate(8).putLong(0, -1);
    gl.glRasterPos2i(0, 0);
    gl.glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, white);
    gl.glRasterPos2i(0, 4);
    gl.glBitmap(2, 1, 0, 0, 0, 0, white);
    assertThat(new int[] {pixel(0, 0), pixel(1, 0), pixel(0, 4), pixel(1, 4)})
        .containsExactly(WHITE, CLEAR, WHITE, CLEAR);
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_ALPHA_TEST, GL_SCISSOR_TEST, GL_CULL_FACE})
  void fragmentsThatAnEarlierStageRemovesTakeNoAction(int stage) {
    gl.glAlphaFunc(GL_NEVER, 0);
    gl.glScissor(0, 0, 1, 1);
    gl.glCullFace(GL_FRONT);
    gl.glEnable(stage);
    gl.glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
    fill();
    assertThat(stencil(4, 4)).isEqualTo(STORED);
  }

  @Test
  void overlappingPolygonsOfOneDrawActInOrder() {
    gl.glStencilFunc(GL_GREATER, STORED + 3, ~0);
    gl.glStencilOp(GL_INVERT, GL_KEEP, GL_INCR);
    gl.glBegin(GL_TRIANGLES);
    for (int i = 0; i < 4; i++) {
      gl.glVertex2i(0, 0);
      gl.glVertex2i(SIZE, 0);
      gl.glVertex2i(0, SIZE);
    }
    gl.glEnd();
    assertThat(stencil(4, 4)).isEqualTo(255 - (STORED + 3));
  }

  @Test
  void clearValueIsMaskedToTheBitplanesRatherThanClamped() {
    clearStencil(0x1A5);
    assertThat(stencil(4, 4)).isEqualTo(0xA5);
  }

  @Test
  void clearObeysTheFrontWriteMaskAndTheScissorButNotTheTest() {
    gl.glStencilFunc(GL_NEVER, 0, ~0);
    gl.glStencilMaskSeparate(GL_FRONT, 0x0F);
    gl.glStencilMaskSeparate(GL_BACK, 0xF0);
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(0, 0, 8, SIZE);
    clearStencil(0xEE);
    assertThat(stencil(7, 4)).isEqualTo(STORED | 0x0E);
    assertThat(stencil(8, 4)).isEqualTo(STORED);
  }

  @Test
  void clearingStencilAndClearingDepthLeaveEachOtherAlone() {
    gl.glClearDepth(0);
    gl.glClear(GL_DEPTH_BUFFER_BIT);
    assertThat(stencil(4, 4)).isEqualTo(STORED);
    gl.glClearDepth(1);
    clearStencil(0xFF);
    assertThat(depth(4, 4)).isZero();
  }

  private void markFaces() {
    gl.glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, FRONT_MARK, ~0);
    gl.glStencilFuncSeparate(GL_BACK, GL_ALWAYS, BACK_MARK, ~0);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
  }

  private void clearStencil(int value) {
    gl.glClearStencil(value);
    gl.glClear(GL_STENCIL_BUFFER_BIT);
  }
}
