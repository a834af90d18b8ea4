package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.junit.jupiter.api.Test;

class SelectionTest extends GlTest {
  private final IntBuffer hits =
      ByteBuffer.allocateDirect(4 * 32).order(ByteOrder.nativeOrder()).asIntBuffer();

  @Test
  void recordsNamesAndDepthsOfWhatIsInViewAndDrawsNothing() {
    select(32);
    gl.glPushName(7);
    quad(-1, -1, 1, 1, 0.5f);
    quad(-1, -1, 1, 1, -0.5f);
    gl.glPushName(8);
    quad(2, 2, 3, 3, 0);
    gl.glLoadName(-9);
    quad(0, 0, 3, 3, 0);

    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(2);
    assertRecord(0, 0.25, 0.75, 7);
    assertRecord(4, 0.5, 0.5, 7, -9);
    assertThat(pixels()).containsOnly(CLEAR);
  }

  @Test
  void depthsAreThoseOfTheClippedPrimitive() {
    select(32);
    gl.glBegin(GL_LINES);
    gl.glVertex3f(-2, 0, -1);
    gl.glVertex3f(2, 0, 1);
    gl.glEnd();
    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(1);
    assertRecord(0, 0.25, 0.75);
  }

  @Test
  void culledPolygonsMissButFragmentTestsDoNotMatter() {
    gl.glEnable(GL_CULL_FACE);
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(0, 0, 0, 0);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 0, 0);
    select(32);
    gl.glPushName(1);
    quad(1, -1, -1, 1, 0);
    gl.glLoadName(2);
    quad(-1, -1, 1, 1, 0);
    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(1);
    assertRecord(0, 0.5, 0.5, 2);
  }

  @Test
  void validRasterPositionIsAHit() {
    select(32);
    gl.glRasterPos3f(2, 0, -0.5f);
    gl.glRasterPos3f(0, 0, 0.5f);
    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(1);
    assertRecord(0, 0.75, 0.75);
  }

  @Test
  void overflowFillsTheBufferAndGivesMinusOneOnce() {
    select(4);
    gl.glPushName(5);
    gl.glPushName(6);
    fill();
    assertThat(gl.glRenderMode(GL_SELECT)).isEqualTo(-1);
    assertThat(new int[] {hits.get(0), hits.get(3), hits.get(4)}).containsExactly(2, 5, 0);
    gl.glPushName(5);
    fill();
    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(1);
  }

  @Test
  void nameStackIsIgnoredOutsideSelection() {
    gl.glPopName();
    gl.glLoadName(1);
    gl.glPushName(1);
    assertThat(getInt(GL_NAME_STACK_DEPTH)).isZero();
  }

  @Test
  void nameStackHasTwoEnds() {
    select(32);
    assertError(GL_STACK_UNDERFLOW, gl::glPopName);
    assertError(GL_INVALID_OPERATION, () -> gl.glLoadName(1));
    int limit = getInt(GL_MAX_NAME_STACK_DEPTH);
    for (int i = 0; i < limit; i++) {
      gl.glPushName(i);
    }
    assertError(GL_STACK_OVERFLOW, () -> gl.glPushName(0));
    assertThat(getInt(GL_NAME_STACK_DEPTH)).isEqualTo(limit).isGreaterThanOrEqualTo(64);
    gl.glInitNames();
    assertThat(getInt(GL_NAME_STACK_DEPTH)).isZero();
  }

  @Test
  void misuseIsRefused() {
    assertError(GL_INVALID_VALUE, () -> gl.glSelectBuffer(-1, hits));
    assertError(GL_INVALID_ENUM, () -> gl.glRenderMode(GL_FILL));
    select(32);
    assertError(GL_INVALID_OPERATION, () -> gl.glSelectBuffer(8, hits));
    assertThat(getInt(GL_SELECTION_BUFFER_SIZE)).isEqualTo(32);
    assertThat(getInt(GL_RENDER_MODE)).isEqualTo(GL_SELECT);
  }

  @Test
  @TepuiOnly("in C a buffer has no length to check")
  void modeNeedsABufferOfTheStatedSize() {
    assertError(GL_INVALID_OPERATION, () -> gl.glSelectBuffer(33, hits));
    assertError(GL_INVALID_OPERATION, () -> gl.glRenderMode(GL_SELECT));
    assertError(GL_INVALID_OPERATION, () -> gl.glRenderMode(GL_FEEDBACK));
    assertThat(getInt(GL_RENDER_MODE)).isEqualTo(GL_RENDER);
  }

  private void select(int size) {
    gl.glSelectBuffer(size, hits);
    assertThat(gl.glRenderMode(GL_SELECT)).isZero();
  }

  private void assertRecord(int at, double nearest, double farthest, int... names) {
    assertThat(hits.get(at)).isEqualTo(names.length);
    assertThat(Integer.toUnsignedLong(hits.get(at + 1)) / 0x1p32).isCloseTo(nearest, within(1e-6));
    assertThat(Integer.toUnsignedLong(hits.get(at + 2)) / 0x1p32).isCloseTo(farthest, within(1e-6));
    int[] recorded = new int[names.length];
    hits.get(at + 3, recorded);
    assertThat(recorded).isEqualTo(names);
  }
}
