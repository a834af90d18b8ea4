package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.GLException;

/** Brings a context back from any state, with GL calls alone, and checks that it draws. */
final class Recovery {
  private static final int[] CAPABILITIES = {
    GL_ALPHA_TEST,
    GL_BLEND,
    GL_COLOR_LOGIC_OP,
    GL_COLOR_SUM,
    GL_CULL_FACE,
    GL_DEPTH_TEST,
    GL_FOG,
    GL_LIGHTING,
    GL_POLYGON_OFFSET_FILL,
    GL_POLYGON_STIPPLE,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_COVERAGE,
    GL_SCISSOR_TEST,
    GL_STENCIL_TEST,
    GL_DEBUG_OUTPUT
  };
  private static final int[] TEXTURES = {
    GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB
  };

  private Recovery() {}

  static void assertDraws(Context context, boolean es) {
    GL gl = context.gl();
    if (!es) {
      resetDesktop(gl);
    }
    for (int capability : CAPABILITIES) {
      mayFail(() -> gl.glDisable(capability));
    }
    gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
    gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
    mayFail(() -> gl.glBindVertexArray(0));
    mayFail(() -> gl.glDrawBuffer(GL_FRONT));
    gl.glViewport(0, 0, context.width(), context.height());
    gl.glColorMask(true, true, true, true);
    gl.glGetError();

    gl.glUseProgram(
        Drawing.program(gl, Drawing.VERTEX, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }"));
    Drawing.cover(gl);
    assertThat(Drawing.pixels(context)).containsOnly(0xFF00FF00);
    if (!es) {
      gl.glUseProgram(0);
      gl.glColor3f(0, 0, 1);
      gl.glRectf(-1, -1, 1, 1);
      assertThat(Drawing.pixels(context)).containsOnly(0xFF0000FF);
    }
    assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
  }

  private static void resetDesktop(GL gl) {
    // Either may be inside the other.
    for (int i = 0; i < 2; i++) {
      mayFail(gl::glEnd);
      mayFail(gl::glEndList);
    }
    gl.glRenderMode(GL_RENDER);
    gl.glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    for (int i = 0; i < 8; i++) {
      gl.glDisable(GL_CLIP_PLANE0 + i);
      gl.glActiveTexture(GL_TEXTURE0 + i);
      Arrays.stream(TEXTURES).forEach(gl::glDisable);
    }
    for (int matrix : new int[] {GL_PROJECTION, GL_MODELVIEW}) {
      gl.glMatrixMode(matrix);
      gl.glLoadIdentity();
    }
  }

  /** For a call that is an error in some states or versions, where errors may throw. */
  static void mayFail(Runnable call) {
    try {
      call.run();
    } catch (GLException expected) {
      // The flag is cleared later.
    }
  }
}
