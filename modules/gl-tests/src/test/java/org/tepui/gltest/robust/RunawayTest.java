package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A few calls that ask for endless work. */
class RunawayTest extends SurvivalTest {
  @Test
  void aListThatCallsItselfRunsToTheNestingLimit() {
    list(1, this::fill, () -> gl.glCallList(1));
    assertThat(samplesPassed(() -> gl.glCallList(1))).isEqualTo(64 * SIZE * SIZE);
    assertThat(messages).isEmpty();
  }

  @Test
  void aListThatCallsItselfTwiceIsCutOffAndStillPopsWhatItPushed() {
    gl.glSelectBuffer(0, IntBuffer.allocate(0));
    gl.glRenderMode(GL_SELECT);
    list(1, () -> gl.glPushName(1), () -> gl.glCallList(1), () -> gl.glCallList(1), gl::glPopName);
    gl.glCallList(1);
    assertThat(getInt(GL_NAME_STACK_DEPTH)).isZero();
    assertThat(messages).singleElement().asString().contains("does one call itself?");

    gl.glRenderMode(GL_RENDER);
    list(2, this::fill);
    gl.glCallList(2);
    assertThat(pixels()).containsOnly(WHITE);
  }

  @Test
  void listsThatEachCallTheNextManyTimesAreCutOff() {
    int calls = 10_000;
    for (int name = 1; name <= 5; name++) {
      byte[] next = new byte[calls];
      Arrays.fill(next, (byte) (name + 1));
      list(name, () -> gl.glCallLists(calls, GL_UNSIGNED_BYTE, ByteBuffer.wrap(next)));
    }
    gl.glCallList(1);
    assertThat(messages).singleElement().asString().contains("67108864 commands in one call");
  }

  @Test
  void namesThatLeaveNoRoomForARangeGiveNoLists() {
    int range = 1 << 20;
    for (int i = 0; i < 1 << 12; i++) {
      list(i * range + 1);
    }
    assertThat(gl.glGenLists(range)).isZero();
    assertThat(gl.glGenLists(1000)).isNotZero();
  }

  @Test
  void aDrawEndsSoonAfterItsArrays() {
    useTriangleArray();
    gl.glDrawArrays(GL_TRIANGLES, 0, Integer.MAX_VALUE);
    assertThat(pixels()).containsOnly(WHITE);
    assertThat(messages).singleElement().asString().contains("has 3 vertices left");
    assertThat(samplesPassed(() -> gl.glDrawArrays(GL_POINTS, 3, Integer.MAX_VALUE)))
        .isEqualTo(65_536);
  }

  @Test
  void aLongDrawWithinItsArraysIsWhole() {
    int count = 200_000;
    gl.glVertexPointer(2, GL_SHORT, 0, ShortBuffer.allocate(2 * count));
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    assertThat(samplesPassed(() -> gl.glDrawArrays(GL_POINTS, 0, count))).isEqualTo(count);
    assertThat(messages).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_POINT, GL_LINE, GL_FILL})
  void aMeshOfBillionsOfPointsIsRefused(int mode) {
    int least = Integer.MIN_VALUE;
    int most = Integer.MAX_VALUE;
    gl.glEnable(GL_MAP1_VERTEX_3);
    gl.glEnable(GL_MAP2_VERTEX_3);
    assertError(GL_OUT_OF_MEMORY, () -> gl.glEvalMesh1(GL_LINE, least, most));
    assertError(GL_OUT_OF_MEMORY, () -> gl.glEvalMesh2(mode, least, most, least, most));
    assertError(GL_OUT_OF_MEMORY, () -> gl.glEvalMesh2(mode, 1, 0, least, most));
  }

  @Test
  void aCallbackDoesNotHearOfItsOwnMistakes() {
    gl.glDebugMessageCallback(
        (source, type, id, severity, text) -> {
          messages.add(text);
          gl.glEnable(-1);
        },
        null);
    assertError(GL_INVALID_VALUE, () -> gl.glLineWidth(-1));
    assertThat(messages).hasSize(1);
  }

  @Test
  void manyMessagesCanBeSwitchedOffAtOnce() {
    int[] ids = IntStream.range(0, 300_000).toArray();
    int source = GL_DEBUG_SOURCE_APPLICATION;
    int type = GL_DEBUG_TYPE_MARKER;
    gl.glDebugMessageControl(source, type, GL_DONT_CARE, ids.length, IntBuffer.wrap(ids), false);
    gl.glDebugMessageInsert(source, type, ids.length - 1, GL_DEBUG_SEVERITY_HIGH, -1, "off");
    gl.glDebugMessageInsert(source, type, ids.length, GL_DEBUG_SEVERITY_HIGH, -1, "on");
    assertThat(messages).containsExactly("on");
  }

  private void list(int name, Runnable... calls) {
    gl.glNewList(name, GL_COMPILE);
    Arrays.stream(calls).forEach(Runnable::run);
    gl.glEndList();
  }
}
