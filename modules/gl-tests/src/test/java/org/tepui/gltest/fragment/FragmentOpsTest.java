package org.tepui.gltest.fragment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class FragmentOpsTest extends GlTest {
  @Test
  void aClearHeedsTheScissorBoxAndTheMasksButNoTest() {
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(4, -100, Integer.MAX_VALUE / 2, 200);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glDepthFunc(GL_NEVER);
    gl.glColorMask(true, false, true, true);
    gl.glStencilMask(0x0F);
    gl.glClearColor(1, 1, 0, 1);
    gl.glClearDepth(0.25);
    gl.glClearStencil(0x1A5);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assertPixel(3, 8, CLEAR);
    assertPixel(4, 8, RED);
    assertThat(depth(4, 8)).isCloseTo(0.25f, within(1e-6f));
    assertThat(stencil(4, 8)).isEqualTo(5);
  }

  @Test
  void depthIsWrittenOnlyWhileTheTestIsEnabled() {
    fill();
    assertThat(depth(8, 8)).isEqualTo(1);
    gl.glEnable(GL_DEPTH_TEST);
    fill();
    assertThat(depth(8, 8)).isCloseTo(0.5f, within(1e-6f));
  }

  @Test
  void theAlphaTestDropsFragments() {
    gl.glEnable(GL_ALPHA_TEST);
    gl.glAlphaFunc(GL_GREATER, 0.5f);
    color(0xFF000090);
    fill();
    color(0x00FF0070);
    fill();
    assertPixel(8, 8, 0xFF000090);
  }

  @Test
  void colourAndAlphaBlendSeparately() {
    color(0x80402010);
    fill();
    gl.glEnable(GL_BLEND);
    gl.glBlendColor(0.5f, 0.5f, 0.5f, 0);
    gl.glBlendFuncSeparate(GL_CONSTANT_COLOR, GL_ONE, GL_ZERO, GL_ZERO);
    gl.glBlendEquationSeparate(GL_FUNC_REVERSE_SUBTRACT, GL_MAX);
    color(0x20202060);
    fill();
    assertPixel(8, 8, 0x70301060, 1);
  }

  /** With source bits 1100 and stored bits 1010, the results are those of table 4.3. */
  @ParameterizedTest
  @CsvSource({
    "0x1501, 8",
    "0x1502, 4",
    "0x1503, 12",
    "0x1504, 2",
    "0x1506, 6",
    "0x150A, 5",
    "0x150B, 13"
  })
  void aLogicOperationReplacesBlending(int operation, int nibble) {
    color(0xAAAAAAAA);
    fill();
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ZERO, GL_ZERO);
    gl.glEnable(GL_COLOR_LOGIC_OP);
    gl.glLogicOp(operation);
    color(0xCCCCCCCC);
    fill();
    assertPixel(8, 8, nibble * 0x11111111);
  }

  @Test
  void sampleCoverageAppliesOnlyToMultisampledDrawing() {
    gl.glEnable(GL_SAMPLE_COVERAGE);
    gl.glSampleCoverage(0, false);
    fill();
    assertPixel(8, 8, WHITE);
  }

  @Test
  @TepuiOnly("llvmpipe 22.3 covers all of these samples or none")
  @WithContext(width = SIZE, height = SIZE, samples = 4, properties = ERRORS_ARE_FLAGS)
  void sampleCoverageAndItsInverseShareOutTheSamples() {
    gl.glEnable(GL_SAMPLE_COVERAGE);
    gl.glSampleCoverage(0.25f, false);
    fill();
    assertPixel(8, 8, 0x40404040, 1);
    gl.glSampleCoverage(0.25f, true);
    color(RED);
    fill();
    assertPixel(8, 8, 0xFF4040FF, 1);
  }

  @Test
  void cullingFollowsTheWinding() {
    gl.glEnable(GL_CULL_FACE);
    gl.glFrontFace(GL_CW);
    fill();
    assertPixel(8, 8, CLEAR);
    gl.glCullFace(GL_FRONT);
    fill();
    assertPixel(8, 8, WHITE);
  }

  @Test
  void aBadFactorChangesNoneOfTheFour() {
    assertError(GL_INVALID_ENUM, () -> gl.glBlendFuncSeparate(GL_ZERO, GL_ONE, GL_ZERO, GL_KEEP));
    assertThat(getInt(GL_BLEND_SRC_RGB)).isEqualTo(GL_ONE);
    assertThat(getInt(GL_BLEND_SRC_ALPHA)).isEqualTo(GL_ONE);
  }
}
