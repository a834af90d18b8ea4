package org.tepui.gltest;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** KHR_debug. */
class DebugOutputTest extends GlTest {
  private static final int APPLICATION = GL_DEBUG_SOURCE_APPLICATION;
  private static final int MARKER = GL_DEBUG_TYPE_MARKER;
  private static final int HIGH = GL_DEBUG_SEVERITY_HIGH;

  record Message(int source, int type, int id, int severity, String text) {}

  @BeforeEach
  void enable() {
    assertThat(gl.glIsEnabled(GL_DEBUG_OUTPUT)).as("outside a debug context").isFalse();
    gl.glEnable(GL_DEBUG_OUTPUT);
    gl.glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
  }

  @Test
  void logKeepsMessagesInOrderWhileOutputIsEnabled() {
    gl.glDebugMessageInsert(APPLICATION, MARKER, 1, HIGH, 3, "one and more");
    insert(2, GL_DEBUG_SEVERITY_MEDIUM);
    gl.glDisable(GL_DEBUG_OUTPUT);
    insert(3, HIGH);
    assertThat(getInt(GL_DEBUG_LOGGED_MESSAGES)).isEqualTo(2);
    assertThat(getInt(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH)).isEqualTo(4);
    assertThat(drain())
        .containsExactly(
            new Message(APPLICATION, MARKER, 1, HIGH, "one"),
            new Message(APPLICATION, MARKER, 2, GL_DEBUG_SEVERITY_MEDIUM, "note"));
    assertThat(getInt(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH)).isZero();
  }

  @Test
  void messageThatDoesNotFitStaysInTheLog() {
    insert(1, HIGH);
    insert(2, HIGH);
    ByteBuffer texts = ByteBuffer.allocate(9);
    assertThat(gl.glGetDebugMessageLog(2, 9, null, null, null, null, null, texts)).isEqualTo(1);
    assertThat(drainIds()).containsExactly(2);
  }

  @Test
  void fullLogDropsNewMessages() {
    int capacity = getInt(GL_MAX_DEBUG_LOGGED_MESSAGES);
    for (int id = 1; id <= capacity + 3; id++) {
      insert(id, HIGH);
    }
    assertThat(drainIds()).hasSize(capacity).startsWith(1).endsWith(capacity);
  }

  @Test
  void lowSeverityStartsDisabledAndTheLatestControlDecides() {
    insert(1, GL_DEBUG_SEVERITY_LOW);
    gl.glDebugMessageControl(APPLICATION, MARKER, GL_DONT_CARE, 1, ids(2), true);
    insert(2, GL_DEBUG_SEVERITY_LOW);
    gl.glDebugMessageControl(APPLICATION, MARKER, GL_DONT_CARE, 1, ids(3), false);
    insert(3, HIGH);
    insert(4, HIGH);
    assertThat(drainIds()).containsExactly(2, 4);
    gl.glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, HIGH, 0, null, true);
    insert(3, HIGH);
    insert(3, GL_DEBUG_SEVERITY_MEDIUM);
    assertThat(drain()).extracting(Message::severity).containsExactly(HIGH);
  }

  @Test
  void groupAnnouncesItselfAndScopesTheControls() {
    gl.glPushDebugGroup(APPLICATION, 5, -1, "pass");
    assertThat(getInt(GL_DEBUG_GROUP_STACK_DEPTH)).isEqualTo(2);
    gl.glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, null, false);
    insert(1, HIGH);
    gl.glPopDebugGroup();
    insert(2, HIGH);
    int notification = GL_DEBUG_SEVERITY_NOTIFICATION;
    assertThat(drain())
        .containsExactly(
            new Message(APPLICATION, GL_DEBUG_TYPE_PUSH_GROUP, 5, notification, "pass"),
            new Message(APPLICATION, GL_DEBUG_TYPE_POP_GROUP, 5, notification, "pass"),
            new Message(APPLICATION, MARKER, 2, HIGH, "note"));
  }

  @Test
  void groupStackHasTwoEnds() {
    assertError(GL_STACK_UNDERFLOW, gl::glPopDebugGroup);
    for (int depth = 1; depth < getInt(GL_MAX_DEBUG_GROUP_STACK_DEPTH); depth++) {
      gl.glPushDebugGroup(APPLICATION, depth, -1, "");
    }
    assertError(GL_STACK_OVERFLOW, () -> gl.glPushDebugGroup(APPLICATION, 0, -1, ""));
  }

  @Test
  @TepuiOnly("the wording is Tepui's own")
  void callbackHearsOfAnErrorInPlaceOfTheLog() {
    List<Message> heard = new ArrayList<>();
    gl.glDebugMessageCallback(
        (source, type, id, severity, text) ->
            heard.add(new Message(source, type, id, severity, text)),
        null);
    assertError(GL_INVALID_ENUM, () -> gl.glStencilOp(GL_KEEP, GL_LESS, GL_KEEP));
    assertThat(heard)
        .extracting(m -> List.of(m.source, m.type, m.id, m.severity))
        .containsExactly(List.of(GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_INVALID_ENUM, HIGH));
    assertThat(heard.get(0).text).contains("glStencilOp", "zfail is GL_LESS", "GL_KEEP");
    assertThat(drain()).isEmpty();
  }

  @Test
  void misuseIsRefused() {
    String tooLong = "x".repeat(getInt(GL_MAX_DEBUG_MESSAGE_LENGTH));
    assertError(GL_INVALID_ENUM, () -> insert(1, GL_DONT_CARE));
    assertError(GL_INVALID_ENUM, () -> gl.glPushDebugGroup(GL_DEBUG_SOURCE_API, 0, -1, ""));
    assertError(GL_INVALID_VALUE, () -> gl.glPushDebugGroup(APPLICATION, 0, -1, tooLong));
    assertError(GL_INVALID_ENUM, () -> gl.glDebugMessageControl(1, MARKER, HIGH, 0, null, true));
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glDebugMessageControl(APPLICATION, MARKER, HIGH, 1, ids(1), true));
  }

  @Test
  void labelLastsAsLongAsItsObject() {
    int[] texture = {5};
    gl.glBindTexture(GL_TEXTURE_2D, 5);
    gl.glObjectLabel(GL_TEXTURE, 5, -1, "bricks");
    assertThat(label(GL_TEXTURE, 5, 64)).isEqualTo("bricks");
    assertThat(label(GL_TEXTURE, 5, 4)).isEqualTo("bri");
    IntBuffer length = IntBuffer.allocate(1);
    gl.glGetObjectLabel(GL_TEXTURE, 5, 0, length, null);
    assertThat(length.get(0)).isEqualTo(6);
    gl.glDeleteTextures(1, texture);
    assertError(GL_INVALID_VALUE, () -> label(GL_TEXTURE, 5, 64));
    gl.glBindTexture(GL_TEXTURE_2D, 5);
    assertThat(label(GL_TEXTURE, 5, 64)).isEmpty();
  }

  @Test
  void labelNeedsAnObjectOfTheKindNamed() {
    int shader = gl.glCreateShader(GL_VERTEX_SHADER);
    String tooLong = "x".repeat(getInt(GL_MAX_LABEL_LENGTH));
    assertError(GL_NO_ERROR, () -> gl.glObjectLabel(GL_SHADER, shader, 2, "sky"));
    assertError(GL_INVALID_VALUE, () -> gl.glObjectLabel(GL_PROGRAM, shader, -1, "sea"));
    assertError(GL_INVALID_ENUM, () -> gl.glObjectLabel(GL_LIGHT0, shader, -1, "sea"));
    assertThat(label(GL_SHADER, shader, 64)).isEqualTo("sk");
    assertError(GL_INVALID_VALUE, () -> gl.glObjectLabel(GL_SHADER, shader, -1, tooLong));
  }

  private String label(int kind, int name, int room) {
    IntBuffer length = IntBuffer.allocate(1);
    ByteBuffer text = ByteBuffer.allocate(room);
    gl.glGetObjectLabel(kind, name, room, length, text);
    return new String(text.array(), 0, length.get(0), US_ASCII);
  }

  private void insert(int id, int severity) {
    gl.glDebugMessageInsert(APPLICATION, MARKER, id, severity, -1, "note");
  }

  private static IntBuffer ids(int... ids) {
    return IntBuffer.wrap(ids);
  }

  private List<Integer> drainIds() {
    return drain().stream().map(Message::id).toList();
  }

  private List<Message> drain() {
    List<Message> messages = new ArrayList<>();
    IntBuffer[] f = {ids(0), ids(0), ids(0), ids(0), ids(0)};
    ByteBuffer bytes = ByteBuffer.allocate(256);
    while (gl.glGetDebugMessageLog(1, 256, f[0], f[1], f[2], f[3], f[4], bytes) == 1) {
      String text = new String(bytes.array(), 0, f[4].get(0) - 1, US_ASCII);
      messages.add(new Message(f[0].get(0), f[1].get(0), f[2].get(0), f[3].get(0), text));
    }
    return messages;
  }
}
