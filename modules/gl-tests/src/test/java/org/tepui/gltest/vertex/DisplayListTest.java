package org.tepui.gltest.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

class DisplayListTest extends GlTest {
  @Test
  void compilingExecutesOnlyOnRequest() {
    compile(1, () -> gl.glLineWidth(2));
    assertThat(getInt(GL_LINE_WIDTH)).isEqualTo(1);
    gl.glNewList(2, GL_COMPILE_AND_EXECUTE);
    gl.glCallList(1);
    assertThat(getInt(GL_LIST_INDEX)).isEqualTo(2);
    gl.glEndList();
    assertThat(getInt(GL_LINE_WIDTH)).isEqualTo(2);

    compile(1, () -> gl.glPointSize(3));
    gl.glLineWidth(1);
    gl.glCallList(2);
    assertThat(List.of(getInt(GL_LINE_WIDTH), getInt(GL_POINT_SIZE))).containsExactly(1, 3);
  }

  @Test
  void errorsWaitForExecution() {
    compile(1, () -> gl.glDepthFunc(GL_KEEP));
    compile(2, () -> gl.glMultiDrawArrays(GL_KEEP, new int[1], new int[] {3}, 1));
    assertError(GL_INVALID_ENUM, () -> gl.glCallList(1));
    assertError(GL_INVALID_ENUM, () -> gl.glCallList(2));
  }

  @Test
  @TepuiOnly("Mesa gives such vertices the colour of the time of compiling")
  void verticesAheadOfTheListsFirstColourTakeTheCallers() {
    compile(
        1,
        () -> {
          quad(-1, -1, 0, 1, 0);
          color(BLUE);
          quad(0, -1, 1, 1, 0);
        });
    for (int callers : new int[] {RED, GREEN}) {
      color(callers);
      gl.glCallList(1);
      assertPixel(2, 8, callers);
      assertPixel(12, 8, BLUE);
    }
    assertThat(getFloats(GL_CURRENT_COLOR, 4)).containsExactly(0, 0, 1, 1);
  }

  @Test
  void aPrimitiveMaySpanLists() {
    compile(
        1,
        () -> {
          gl.glBegin(GL_TRIANGLES);
          gl.glVertex2f(-1, -1);
        });
    compile(2, () -> gl.glVertex2f(3, -1));
    gl.glCallList(1);
    gl.glCallList(2);
    gl.glVertex2f(-1, 3);
    gl.glEnd();
    assertPixel(8, 8, WHITE);
  }

  @Test
  void arraysAndArgumentsAreCopiedWhenCompiled() {
    FloatBuffer vertices =
        ByteBuffer.allocateDirect(24).order(ByteOrder.nativeOrder()).asFloatBuffer();
    vertices.put(0, new float[] {-1, -1, 3, -1, -1, 3});
    float[] matrix = getFloats(GL_MODELVIEW_MATRIX, 16);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glVertexPointer(2, GL_FLOAT, 0, vertices);
    compile(
        1,
        () -> {
          gl.glLoadMatrixf(matrix);
          gl.glDrawElements(
              GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, ByteBuffer.wrap(new byte[] {0, 1, 2}));
        });
    vertices.put(0, new float[6]);
    Arrays.fill(matrix, 0);
    gl.glDisableClientState(GL_VERTEX_ARRAY);
    color(GREEN);
    gl.glCallList(1);
    assertPixel(8, 8, GREEN);
  }

  @Test
  void callListsAddsTheBaseOfItsExecution() {
    compile(0x0112, () -> gl.glLineWidth(4));
    compile(1, () -> gl.glCallLists(1, GL_2_BYTES, ByteBuffer.wrap(new byte[] {1, 2})));
    gl.glListBase(0x10);
    gl.glCallList(1);
    assertThat(getInt(GL_LINE_WIDTH)).isEqualTo(4);
  }

  @Test
  void recursionEndsAtTheNestingLimit() {
    compile(
        1,
        () -> {
          gl.glTranslatef(1, 0, 0);
          gl.glCallList(1);
        });
    gl.glCallList(1);
    assertThat(getFloats(GL_MODELVIEW_MATRIX, 16)[12]).isEqualTo(getFloat(GL_MAX_LIST_NESTING));
  }

  @Test
  void generatedNamesAreConsecutiveAndUnused() {
    compile(2, () -> {});
    int first = gl.glGenLists(3);
    assertThat(first).isGreaterThan(2);
    assertThat(gl.glIsList(first + 2)).isTrue();
    gl.glDeleteLists(first, 1000);
    assertThat(List.of(gl.glIsList(2), gl.glIsList(first + 2))).containsExactly(true, false);
    assertError(GL_INVALID_VALUE, () -> gl.glNewList(0, GL_COMPILE));
    assertError(GL_INVALID_OPERATION, gl::glEndList);
  }

  private void compile(int list, Runnable calls) {
    gl.glNewList(list, GL_COMPILE);
    calls.run();
    gl.glEndList();
  }
}
