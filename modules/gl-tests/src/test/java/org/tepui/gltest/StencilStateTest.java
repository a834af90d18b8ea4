package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.junit.WithContext;

/** The stencil calls as their queries see them: initial values, faces, errors and versions. */
class StencilStateTest extends GlTest {
  private static final int[] FRONT = {
    GL_STENCIL_FUNC,
    GL_STENCIL_REF,
    GL_STENCIL_VALUE_MASK,
    GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_FAIL,
    GL_STENCIL_PASS_DEPTH_PASS,
    GL_STENCIL_WRITEMASK
  };
  private static final int[] BACK = {
    GL_STENCIL_BACK_FUNC,
    GL_STENCIL_BACK_REF,
    GL_STENCIL_BACK_VALUE_MASK,
    GL_STENCIL_BACK_FAIL,
    GL_STENCIL_BACK_PASS_DEPTH_FAIL,
    GL_STENCIL_BACK_PASS_DEPTH_PASS,
    GL_STENCIL_BACK_WRITEMASK
  };

  /** Only the low eight bits of a mask have a meaning, so {@link #state} shows no more. */
  private static final List<Integer> INITIAL =
      List.of(GL_ALWAYS, 0, 0xFF, GL_KEEP, GL_KEEP, GL_KEEP, 0xFF);

  private static final List<Integer> CHANGED =
      List.of(GL_LESS, 7, 0x3C, GL_ZERO, GL_INCR, GL_INVERT, 0x55);

  @Test
  void startsDisabledAlwaysPassingAndKeeping() {
    assertThat(gl.glIsEnabled(GL_STENCIL_TEST)).isFalse();
    assertThat(state(FRONT)).isEqualTo(INITIAL);
    assertThat(state(BACK)).isEqualTo(INITIAL);
    assertThat(getInt(GL_STENCIL_CLEAR_VALUE)).isZero();
    assertThat(getInt(GL_STENCIL_BITS)).isEqualTo(8);
  }

  @Test
  void enableShowsInBothKindsOfQuery() {
    gl.glEnable(GL_STENCIL_TEST);
    assertThat(gl.glIsEnabled(GL_STENCIL_TEST)).isTrue();
    assertThat(getInt(GL_STENCIL_TEST)).isEqualTo(GL_TRUE);
    gl.glDisable(GL_STENCIL_TEST);
    assertThat(gl.glIsEnabled(GL_STENCIL_TEST)).isFalse();
  }

  @Test
  void plainCallsSetBothFaces() {
    change();
    assertThat(state(FRONT)).isEqualTo(CHANGED);
    assertThat(state(BACK)).isEqualTo(CHANGED);
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK})
  void separateCallsSetOnlyTheFacesNamed(int face) {
    gl.glStencilFuncSeparate(face, GL_LESS, 7, 0x3C);
    gl.glStencilOpSeparate(face, GL_ZERO, GL_INCR, GL_INVERT);
    gl.glStencilMaskSeparate(face, 0x55);
    assertThat(state(FRONT)).isEqualTo(face == GL_BACK ? INITIAL : CHANGED);
    assertThat(state(BACK)).isEqualTo(face == GL_FRONT ? INITIAL : CHANGED);
  }

  @Test
  void queriesAnswerInEveryType() {
    gl.glStencilFunc(GL_GEQUAL, 9, 0);
    double[] function = new double[1];
    byte[] flags = new byte[1];
    gl.glGetDoublev(GL_STENCIL_FUNC, function);
    assertThat(function).containsExactly(GL_GEQUAL);
    assertThat(getFloat(GL_STENCIL_REF)).isEqualTo(9);
    gl.glGetBooleanv(GL_STENCIL_REF, flags);
    assertThat(flags).containsExactly(GL_TRUE);
    gl.glGetBooleanv(GL_STENCIL_VALUE_MASK, flags);
    assertThat(flags).containsExactly(GL_FALSE);
  }

  @Test
  void referenceReadsBackClamped() {
    gl.glStencilFuncSeparate(GL_FRONT, GL_LESS, 300, ~0);
    gl.glStencilFuncSeparate(GL_BACK, GL_LESS, -1, ~0);
    assertThat(getInt(GL_STENCIL_REF)).isEqualTo(255);
    assertThat(getInt(GL_STENCIL_BACK_REF)).isZero();
  }

  @Test
  void clearValueReadsBack() {
    gl.glClearStencil(77);
    assertThat(getInt(GL_STENCIL_CLEAR_VALUE)).isEqualTo(77);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, GL_NEVER - 1, GL_ALWAYS + 1, GL_KEEP, -1})
  void badFunctionChangesNothing(int function) {
    assertRefused(GL_INVALID_ENUM, () -> gl.glStencilFunc(function, 1, 2));
    assertRefused(GL_INVALID_ENUM, () -> gl.glStencilFuncSeparate(GL_BACK, function, 1, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_ONE, GL_LESS, GL_KEEP - 1, GL_DECR + 1, -1})
  void oneBadActionChangesNoneOfTheThree(int bad) {
    for (int[] a : new int[][] {{bad, 0, 0}, {0, bad, 0}, {0, 0, bad}}) {
      assertRefused(GL_INVALID_ENUM, () -> gl.glStencilOp(a[0], a[1], a[2]));
      assertRefused(GL_INVALID_ENUM, () -> gl.glStencilOpSeparate(GL_FRONT, a[0], a[1], a[2]));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_NONE, GL_LEFT, GL_FRONT_LEFT, GL_CW})
  void badFaceChangesNothing(int face) {
    assertRefused(GL_INVALID_ENUM, () -> gl.glStencilFuncSeparate(face, GL_LESS, 1, 2));
    assertRefused(GL_INVALID_ENUM, () -> gl.glStencilOpSeparate(face, GL_ZERO, GL_ZERO, GL_ZERO));
    assertRefused(GL_INVALID_ENUM, () -> gl.glStencilMaskSeparate(face, 1));
  }

  @Test
  void noStencilCallIsLegalBetweenBeginAndEnd() {
    List<Runnable> calls =
        List.of(
            () -> gl.glStencilFunc(GL_LESS, 1, 2),
            () -> gl.glStencilFuncSeparate(GL_BACK, GL_LESS, 1, 2),
            () -> gl.glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO),
            () -> gl.glStencilOpSeparate(GL_BACK, GL_ZERO, GL_ZERO, GL_ZERO),
            () -> gl.glStencilMask(1),
            () -> gl.glStencilMaskSeparate(GL_BACK, 1),
            () -> gl.glClearStencil(1));
    for (Runnable call : calls) {
      gl.glBegin(GL_POINTS);
      call.run();
      gl.glEnd();
      assertError(GL_INVALID_OPERATION);
    }
    startsDisabledAlwaysPassingAndKeeping();
  }

  @Test
  void displayListsRecordTheCalls() {
    gl.glNewList(1, GL_COMPILE);
    change();
    gl.glEndList();
    assertThat(state(FRONT)).isEqualTo(INITIAL);
    gl.glCallList(1);
    assertThat(state(BACK)).isEqualTo(CHANGED);
  }

  @Test
  void attributeStackRestoresAllOfIt() {
    gl.glPushAttrib(GL_STENCIL_BUFFER_BIT);
    change();
    gl.glClearStencil(3);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glPopAttrib();
    startsDisabledAlwaysPassingAndKeeping();
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT})
  @TepuiOnly("tepui.version caps only Tepui's own state tracker")
  @WithContext(
      width = SIZE,
      height = SIZE,
      properties = {ERRORS_ARE_FLAGS, "tepui.version=1.1"})
  void version11HasSixActions(int action) {
    gl.glStencilOp(action, action, action);
    assertThat(state(FRONT).subList(3, 6)).containsOnly(action);
  }

  @Test
  @TepuiOnly("tepui.version caps only Tepui's own state tracker")
  @WithContext(
      width = SIZE,
      height = SIZE,
      properties = {ERRORS_ARE_FLAGS, "tepui.version=1.1"})
  void version11HasNoWrappingAndNoSeparateFaces() {
    assertThat(gl.glGetString(GL_VERSION)).startsWith("1.1");
    assertThat(gl.glGetString(GL_EXTENSIONS)).doesNotContain("stencil");
    assertError(GL_INVALID_ENUM, () -> gl.glStencilOp(GL_ZERO, GL_INCR_WRAP, GL_ZERO));
    assertError(GL_INVALID_ENUM, () -> gl.glStencilOp(GL_ZERO, GL_ZERO, GL_DECR_WRAP));
    assertError(GL_INVALID_OPERATION, () -> gl.glStencilFuncSeparate(GL_FRONT, GL_LESS, 1, 2));
    assertError(GL_INVALID_OPERATION, () -> gl.glStencilOpSeparate(GL_FRONT, 0, 0, 0));
    assertError(GL_INVALID_OPERATION, () -> gl.glStencilMaskSeparate(GL_FRONT, 1));
    for (int query : BACK) {
      assertError(GL_INVALID_ENUM, () -> getInt(query));
    }
    assertThat(state(FRONT)).isEqualTo(INITIAL);
  }

  private void change() {
    gl.glStencilFunc(GL_LESS, 7, 0x3C);
    gl.glStencilOp(GL_ZERO, GL_INCR, GL_INVERT);
    gl.glStencilMask(0x55);
  }

  private void assertRefused(int error, Runnable call) {
    assertError(error, call);
    assertThat(state(FRONT)).isEqualTo(INITIAL);
    assertThat(state(BACK)).isEqualTo(INITIAL);
  }

  private List<Integer> state(int[] queries) {
    return IntStream.range(0, queries.length)
        .mapToObj(i -> getInt(queries[i]) & (i == 2 || i == 6 ? 0xFF : ~0))
        .toList();
  }
}
