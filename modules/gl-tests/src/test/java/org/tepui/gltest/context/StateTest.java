package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.GL;
import org.tepui.gltest.GlTest;

class StateTest extends GlTest {
  /** From the state tables of GL 2.1, section 6.2. */
  @ParameterizedTest
  @CsvSource({
    "GL_CURRENT_COLOR, 1 1 1 1",
    "GL_CURRENT_NORMAL, 0 0 1",
    "GL_CURRENT_TEXTURE_COORDS, 0 0 0 1",
    "GL_CURRENT_RASTER_POSITION, 0 0 0 1",
    "GL_CURRENT_INDEX, 1",
    "GL_EDGE_FLAG, 1",
    "GL_VERTEX_ARRAY_SIZE, 4",
    "GL_SECONDARY_COLOR_ARRAY_SIZE, 3",
    "GL_DEPTH_RANGE, 0 1",
    "GL_MODELVIEW_STACK_DEPTH, 1",
    "GL_LIGHT_MODEL_AMBIENT, 0.2 0.2 0.2 1",
    "GL_POINT_SIZE, 1",
    "GL_POINT_DISTANCE_ATTENUATION, 1 0 0",
    "GL_LINE_STIPPLE_PATTERN, 65535",
    "GL_MULTISAMPLE, 1",
    "GL_SAMPLE_COVERAGE_VALUE, 1",
    "GL_DITHER, 1",
    "GL_COLOR_WRITEMASK, 1 1 1 1",
    "GL_DEPTH_CLEAR_VALUE, 1",
    "GL_BLEND_SRC, 1",
    "GL_BLEND_DST, 0",
    "GL_LIST_INDEX, 0"
  })
  void stateStartsAsSpecified(String name, String values) throws ReflectiveOperationException {
    String[] expected = values.split(" ", -1);
    float[] actual = getFloats(GL.class.getField(name).getInt(null), expected.length);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i]).isEqualTo(Float.parseFloat(expected[i]));
    }
  }

  @Test
  void integerQueriesRoundNumbersAndScaleColours() {
    gl.glLineWidth(2.6f);
    gl.glClearColor(1, 0, 0.5f, 7);
    assertThat(getInt(GL_LINE_WIDTH)).isEqualTo(3);
    assertThat(getInts(GL_COLOR_CLEAR_VALUE, 4))
        .containsExactly(Integer.MAX_VALUE, 0, Integer.MAX_VALUE / 2, Integer.MAX_VALUE);
    byte[] booleans = new byte[4];
    gl.glGetBooleanv(GL_COLOR_CLEAR_VALUE, booleans);
    assertThat(booleans).containsExactly(1, 0, 1, 1);
  }

  @Test
  void aQueryIsNotACapability() {
    assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_DEPTH_WRITEMASK));
    assertError(GL_INVALID_ENUM, () -> gl.glIsEnabled(GL_LINE_WIDTH));
    assertError(GL_INVALID_ENUM, () -> getInt(GL_KEEP));
  }

  @Test
  void hintsAreKept() {
    gl.glHint(GL_FOG_HINT, GL_NICEST);
    assertError(GL_INVALID_ENUM, () -> gl.glHint(GL_FOG_HINT, GL_KEEP));
    assertThat(getInt(GL_FOG_HINT)).isEqualTo(GL_NICEST);
  }

  @Test
  void popRestoresOnlyThePushedGroups() {
    gl.glPushAttrib(GL_ENABLE_BIT | GL_LINE_BIT);
    gl.glEnable(GL_NORMALIZE);
    gl.glEnable(GL_CULL_FACE);
    gl.glLineWidth(3);
    gl.glDepthFunc(GL_EQUAL);
    assertThat(getInt(GL_ATTRIB_STACK_DEPTH)).isEqualTo(1);
    gl.glPopAttrib();
    assertThat(gl.glIsEnabled(GL_NORMALIZE) || gl.glIsEnabled(GL_CULL_FACE)).isFalse();
    assertThat(getInt(GL_LINE_WIDTH)).isEqualTo(1);
    assertThat(getInt(GL_DEPTH_FUNC)).isEqualTo(GL_EQUAL);
  }

  @Test
  void poppedStateReachesTheNextDraw() {
    color(GREEN);
    gl.glPushAttrib(GL_ALL_ATTRIB_BITS);
    color(RED);
    gl.glViewport(0, 0, 1, 1);
    gl.glColorMask(false, false, false, false);
    fill();
    gl.glPopAttrib();
    fill();
    assertPixel(8, 8, GREEN);
  }

  @Test
  void stacksOverflowAndUnderflow() {
    assertError(GL_STACK_UNDERFLOW, gl::glPopAttrib);
    assertError(GL_STACK_UNDERFLOW, gl::glPopClientAttrib);
    for (int i = getInt(GL_MAX_ATTRIB_STACK_DEPTH); i > 0; i--) {
      gl.glPushAttrib(0);
    }
    assertError(GL_STACK_OVERFLOW, () -> gl.glPushAttrib(0));
  }
}
