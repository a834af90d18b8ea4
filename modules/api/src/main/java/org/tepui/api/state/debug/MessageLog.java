package org.tepui.api.state.debug;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** Where debug messages wait while there is no callback. When it is full, new ones are dropped. */
public final class MessageLog {
  private static final int CAPACITY = 128;

  private final Queue<Message> messages = new ArrayDeque<>();
  private final Cell.Ints waiting;
  private final Cell.Ints nextLength;

  public MessageLog(Registry registry) {
    registry.constant(GL_MAX_DEBUG_LOGGED_MESSAGES, CAPACITY);
    Group unsaved = registry.group(0);
    waiting = unsaved.ints(GL_DEBUG_LOGGED_MESSAGES, 0);
    nextLength = unsaved.ints(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH, 0);
  }

  void add(Message message) {
    if (messages.size() < CAPACITY) {
      messages.add(message);
      recount();
    }
  }

  public int glGetDebugMessageLog(
      int count,
      int bufSize,
      @Nullable IntBuffer sources,
      @Nullable IntBuffer types,
      @Nullable IntBuffer ids,
      @Nullable IntBuffer severities,
      @Nullable IntBuffer lengths,
      @Nullable ByteBuffer messageLog) {
    if (messageLog != null) {
      Checks.notNegative("bufSize", bufSize);
    }
    ByteBuffer texts =
        messageLog == null
            ? null
            : messageLog.slice(messageLog.position(), Math.min(bufSize, messageLog.remaining()));
    long wanted = Math.min(Integer.toUnsignedLong(count), messages.size());
    for (IntBuffer array : new IntBuffer[] {sources, types, ids, severities, lengths}) {
      Checks.holds("an array", array, array == null ? 0 : wanted);
    }
    int fetched = 0;
    while (fetched < wanted && (texts == null || nextLength.get() <= texts.remaining())) {
      Message message = messages.remove();
      put(sources, fetched, message.source());
      put(types, fetched, message.type());
      put(ids, fetched, message.id());
      put(severities, fetched, message.severity());
      put(lengths, fetched, nextLength.get());
      if (texts != null) {
        texts.put(bytes(message)).put((byte) 0);
      }
      recount();
      fetched++;
    }
    return fetched;
  }

  private void recount() {
    waiting.set(messages.size());
    nextLength.set(messages.isEmpty() ? 0 : bytes(messages.element()).length + 1);
  }

  private static byte[] bytes(Message message) {
    return message.text().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void put(@Nullable IntBuffer to, int index, int value) {
    if (to != null) {
      to.put(to.position() + index, value);
    }
  }
}
