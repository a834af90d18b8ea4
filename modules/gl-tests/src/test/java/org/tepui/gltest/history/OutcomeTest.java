package org.tepui.gltest.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.tepui.PixelEvent;
import org.tepui.PixelEvent.Face;
import org.tepui.PixelEvent.Outcome;
import org.tepui.junit.WithContext;

/** Each way in which a fragment can fare, and the words for it. */
class OutcomeTest extends HistoryTest {
  @Test
  void clippingNamesTheKindOfPlane() {
    quad(0, 0, SIZE, SIZE, 1.5f);
    assertOnly(Outcome.CLIPPED, "front face; clipped by the near or far plane");

    gl.glEnable(GL_CLIP_PLANE0);
    gl.glClipPlane(GL_CLIP_PLANE0, new double[] {1, 0, 0, -8});
    fillBackFacing();
    assertOnly(Outcome.CLIPPED, "back face; clipped by a user plane");

    gl.glClipPlane(GL_CLIP_PLANE0, new double[] {1, 0, 0, -3});
    fill();
    assertOnly(Outcome.WRITTEN, "front face");
  }

  @Test
  void culledPolygonHasItsFaceAndNoFragment() {
    gl.glEnable(GL_CULL_FACE);
    fillBackFacing();
    PixelEvent event = only();
    assertThat(event.outcome()).isEqualTo(Outcome.CULLED);
    assertThat(event.face()).isEqualTo(Face.BACK);
    assertThat(event.shaderColors()).isEmpty();
    assertThat(event.fragmentDepth()).isEmpty();
  }

  @Test
  void polygonStipple() {
    gl.glEnable(GL_POLYGON_STIPPLE);
    gl.glPolygonStipple(ByteBuffer.allocate(128));
    fill();
    assertOnly(Outcome.STIPPLED, "front face; left out by the stipple");
  }

  @Test
  void lineStippleRunsOnThroughAStripAndRestartsForSeparateLines() {
    gl.glEnable(GL_LINE_STIPPLE);
    gl.glLineStipple(1, (short) (1 << 5));
    float y = Y + 0.5f;
    draw(GL_LINE_STRIP, 0.5f, y, 3.5f, y, 12.5f, y);
    assertOnly(Outcome.WRITTEN, "written");
    draw(GL_LINES, 0.5f, y, 3.5f, y, 3.5f, y, 12.5f, y);
    assertOnly(Outcome.STIPPLED, "left out by the stipple");
  }

  @Test
  void discard() {
    gl.glUseProgram(Programs.fragment(gl, "void main() { if (gl_FragCoord.y == 9.5) discard; }"));
    fill();
    assertOnly(Outcome.DISCARDED, "front face; discarded by the shader");
  }

  @Test
  void scissorStopsDrawsAndClears() {
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(6, 0, 4, 12);
    fill();
    assertOnly(Outcome.SCISSORED, "front face; outside the scissor box 4x12 at 6,0");
    gl.glClear(GL_COLOR_BUFFER_BIT);
    assertOnly(Outcome.SCISSORED, "outside the scissor box 4x12 at 6,0");
    gl.glScissor(0, 0, 0, 0);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    assertOnly(Outcome.SCISSORED, "outside the scissor box, which leaves no pixel");
  }

  @Test
  void alphaTest() {
    gl.glEnable(GL_ALPHA_TEST);
    gl.glAlphaFunc(GL_GREATER, 0.6f);
    color(0xFFFFFF40);
    fill();
    assertOnly(Outcome.ALPHA_FAILED, "front face; alpha GREATER: 64 against 153 failed");
  }

  @Test
  void stencilTestUsesTheStateOfTheFace() {
    gl.glClearStencil(2);
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    take();
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFuncSeparate(GL_BACK, GL_EQUAL, 1, 0xFF);
    gl.glStencilFuncSeparate(GL_FRONT, GL_EQUAL, 6, 0x03);
    gl.glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INVERT);
    gl.glStencilMaskSeparate(GL_FRONT, 0x0F);
    fillBackFacing();
    assertOnly(
        Outcome.STENCIL_FAILED,
        "back face; stencil EQUAL: (1 & 0xFF) against (2 & 0xFF) failed; sfail KEEP left 2");
    fill();
    assertOnly(
        Outcome.WRITTEN,
        "front face; stencil EQUAL: (6 & 0x03) against (2 & 0x03) passed;"
            + " dppass INVERT with write mask 0x0F wrote 13");
  }

  @Test
  void depthFailureStillChangesTheStencil() {
    gl.glClearDepth(0.2);
    gl.glClear(GL_DEPTH_BUFFER_BIT);
    take();
    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilOp(GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    quad(0, 0, SIZE, SIZE, 1);
    assertOnly(
        Outcome.DEPTH_FAILED,
        "front face; stencil ALWAYS: (0 & 0xFF) against (0 & 0xFF) passed;"
            + " depth LESS: 1 against 0.2 failed; dpfail DECR_WRAP wrote 255");
  }

  @Test
  void testsWithoutTheirBuffersSaySo() {
    bindFramebuffer(1, 1);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 0, 0);
    fill();
    assertOnly(
        Outcome.WRITTEN,
        "front face; no stencil buffer, so the stencil test passed;"
            + " no depth buffer, so the depth test passed");
  }

  @Test
  void writeMasksStopDrawsAndClears() {
    gl.glColorMask(false, false, false, false);
    gl.glDepthMask(false);
    gl.glStencilMask(0);
    gl.glEnable(GL_DEPTH_TEST);
    quad(0, 0, SIZE, SIZE, -1);
    assertOnly(
        Outcome.MASKED,
        "front face; depth LESS: 0 against 1 passed; depth write mask FALSE; colour write mask ----");
    gl.glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assertOnly(
        Outcome.MASKED,
        "depth not cleared: its write mask is FALSE; stencil not cleared: its write mask is 0x00");
    gl.glColorMask(true, false, true, false);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    assertOnly(Outcome.WRITTEN, "colour partly cleared: its write mask is R-B-");
  }

  @Test
  void shaderColourIsExactAndUnclampedAndTheStoredOneIsBlended() {
    gl.glClearColor(0, 0, 1, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    take();
    String main = "void main() { gl_FragColor = vec4(2.5, -0.1, 0.0, 0.2); gl_FragDepth = 0.2; }";
    gl.glUseProgram(Programs.fragment(gl, main));
    gl.glEnable(GL_BLEND);
    gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    fill();
    PixelEvent event = only();
    assertThat(event.shaderColors()).containsExactly(2.5f, -0.1f, 0, 0.2f);
    assertThat(event.fragmentDepth()).hasValueCloseTo(0.2, within(1e-7));
    assertThat(event.before().colors()).containsExactly(0xFF0000FF);
    assertThat(event.after().colors()).containsExactly(0xFF3300CC);
    assertThat(event.explanation())
        .isEqualTo("front face; blend ADD(SRC_ALPHA, ONE_MINUS_SRC_ALPHA), alpha ADD(ZERO, ONE)");
  }

  @Test
  void logicOperation() {
    gl.glEnable(GL_COLOR_LOGIC_OP);
    gl.glLogicOp(GL_AND_REVERSE);
    fill();
    assertOnly(Outcome.WRITTEN, "front face; logic op AND_REVERSE");
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, samples = 4)
  void eachSampleHasItsOwnEvent() {
    quad(0, 0, X + 0.5f, 100, 0);
    assertThat(take())
        .extracting(PixelEvent::outcome)
        .containsExactly(Outcome.WRITTEN, Outcome.WRITTEN);

    gl.glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    gl.glEnable(GL_SAMPLE_COVERAGE);
    gl.glSampleCoverage(0.25f, false);
    color(0xFF000080);
    fill();
    assertThat(take())
        .extracting(PixelEvent::sample, PixelEvent::explanation)
        .containsExactly(
            tuple(0, "front face"),
            tuple(1, "front face; left out by the sample coverage"),
            tuple(2, "front face; left out by alpha to coverage"),
            tuple(3, "front face; left out by alpha to coverage"));
  }
}
