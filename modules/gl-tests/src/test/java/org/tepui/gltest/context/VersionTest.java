package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import org.junit.jupiter.api.Test;
import org.tepui.Context;
import org.tepui.GLException;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

@TepuiOnly("the versions are Tepui's")
class VersionTest extends GlTest {
  @Test
  void theStringsHaveTheFormsThatLibrariesParse() {
    assertThat(gl.glGetString(GL_VERSION)).startsWith("2.1 ");
    assertThat(gl.glGetString(GL_SHADING_LANGUAGE_VERSION)).isEqualTo("1.20");
    assertThat(gl.glGetString(GL_EXTENSIONS))
        .contains("GL_ARB_framebuffer_object ")
        .doesNotContain("GL_OES");
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, es = true, properties = ERRORS_ARE_FLAGS)
  void soDoThoseOfEs() {
    assertThat(gl.glGetString(GL_VERSION)).startsWith("OpenGL ES 2.0 ");
    assertThat(gl.glGetString(GL_SHADING_LANGUAGE_VERSION)).isEqualTo("OpenGL ES GLSL ES 1.00");
    assertThat(gl.glGetString(GL_EXTENSIONS)).contains("GL_OES_depth24 ").doesNotContain("GL_ARB");
  }

  @Test
  void askingForTooHighAVersionNamesTheHighest() {
    assertThatThrownBy(() -> Context.builder(1, 1).version(3, 3).open())
        .isInstanceOf(GLException.class)
        .hasMessage("OpenGL 3.3 was asked for; the highest is OpenGL 2.1");
  }

  @Test
  @WithContext(
      width = SIZE,
      height = SIZE,
      properties = {ERRORS_ARE_FLAGS, "tepui.version=1.1"})
  void aCapTakesAwayLaterFunctionsConstantsAndExtensions() {
    assertThat(gl.glGetString(GL_VERSION)).startsWith("1.1 ");
    assertThat(gl.glGetString(GL_EXTENSIONS)).doesNotContain("stencil");
    assertError(GL_INVALID_OPERATION, () -> gl.glStencilMaskSeparate(GL_FRONT, 1));
    assertError(GL_INVALID_ENUM, () -> gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP));
    assertError(GL_INVALID_ENUM, () -> getInt(GL_STENCIL_BACK_FUNC));
    assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_RESCALE_NORMAL));
    assertError(GL_INVALID_ENUM, () -> gl.glBlendFunc(GL_SRC_COLOR, GL_ZERO));
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, es = true, properties = ERRORS_ARE_FLAGS)
  void esHasNoFixedFunction() {
    assertError(GL_INVALID_OPERATION, () -> gl.glBegin(GL_TRIANGLES));
    assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_ALPHA_TEST));
    assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_LIGHT0));
    assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_VERTEX_ARRAY));
    assertError(GL_INVALID_ENUM, () -> gl.glDrawArrays(GL_QUADS, 0, 4));
    assertError(GL_INVALID_ENUM, () -> gl.glVertexAttribPointer(0, 2, GL_INT, false, 0, 0));
    assertError(GL_INVALID_VALUE, () -> gl.glClear(GL_ACCUM_BUFFER_BIT));
  }
}
