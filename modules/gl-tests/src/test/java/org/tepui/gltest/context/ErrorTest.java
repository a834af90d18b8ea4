package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import org.junit.jupiter.api.Test;
import org.tepui.GLException;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class ErrorTest extends GlTest {
  @Test
  void theFirstErrorSticksUntilItIsRead() {
    gl.glDepthFunc(GL_KEEP);
    gl.glLineWidth(-1);
    assertError(GL_INVALID_ENUM);
    assertError(GL_NO_ERROR);
  }

  @Test
  void onlyVertexCommandsAreLegalBetweenBeginAndEnd() {
    gl.glBegin(GL_POINTS);
    gl.glNormal3f(0, 1, 0);
    gl.glMaterialf(GL_FRONT, GL_SHININESS, 3);
    gl.glCallList(1);
    gl.glEnd();
    assertError(GL_NO_ERROR);

    gl.glBegin(GL_POINTS);
    gl.glDepthFunc(GL_GREATER);
    assertThat(gl.glGetError()).isZero();
    gl.glEnd();
    assertError(GL_INVALID_OPERATION);
    assertThat(getInt(GL_DEPTH_FUNC)).isEqualTo(GL_LESS);
    assertError(GL_INVALID_OPERATION, gl::glEnd);
  }

  @Test
  @TepuiOnly("the message is Tepui's")
  @WithContext(width = SIZE, height = SIZE)
  void theMessageNamesTheCallTheArgumentAndWhatWasExpected() {
    assertThatThrownBy(() -> gl.glStencilOpSeparate(GL_FRONT, GL_ZERO, GL_LESS, GL_KEEP))
        .isInstanceOf(GLException.class)
        .hasMessage(
            "GL_INVALID_ENUM in glStencilOpSeparate: dpfail is GL_LESS (0x0201); expected GL_KEEP,"
                + " GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP or GL_DECR_WRAP");
    assertError(GL_INVALID_ENUM);
    assertThatThrownBy(() -> gl.glViewport(0, 0, -1, 1))
        .hasMessage("GL_INVALID_VALUE in glViewport: width is -1; expected 0 or more");
    assertError(GL_INVALID_VALUE);
  }

  @Test
  @TepuiOnly("C has no lengths to check")
  void anArrayThatIsTooShortIsAnErrorAndIsLeftAlone() {
    int[] three = {7, 7, 7};
    assertError(GL_INVALID_OPERATION, () -> gl.glGetIntegerv(GL_VIEWPORT, three));
    assertThat(three).containsOnly(7);
    assertError(GL_INVALID_OPERATION, () -> gl.glLoadMatrixf(new float[15]));
    assertError(GL_INVALID_OPERATION, () -> gl.glLightfv(GL_LIGHT0, GL_POSITION, new float[3]));
  }
}
