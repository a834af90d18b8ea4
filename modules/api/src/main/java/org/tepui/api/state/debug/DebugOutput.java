package org.tepui.api.state.debug;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tepui.DebugCallback;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** Filters debug messages and hands them to the callback or the log, always synchronously. */
public final class DebugOutput implements DebugCallback {
  /** With the default group. */
  private static final int MAX_GROUPS = 64;

  private static final Choices<Integer> CALLER_SOURCES =
      Choices.of(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_THIRD_PARTY);
  private static final Choices<Integer> SOURCES =
      Choices.of(
          GL_DEBUG_SOURCE_API,
          GL_DEBUG_SOURCE_WINDOW_SYSTEM,
          GL_DEBUG_SOURCE_SHADER_COMPILER,
          GL_DEBUG_SOURCE_THIRD_PARTY,
          GL_DEBUG_SOURCE_APPLICATION,
          GL_DEBUG_SOURCE_OTHER);
  private static final Choices<Integer> TYPES =
      Choices.of(
          GL_DEBUG_TYPE_ERROR,
          GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
          GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
          GL_DEBUG_TYPE_PORTABILITY,
          GL_DEBUG_TYPE_PERFORMANCE,
          GL_DEBUG_TYPE_OTHER,
          GL_DEBUG_TYPE_MARKER,
          GL_DEBUG_TYPE_PUSH_GROUP,
          GL_DEBUG_TYPE_POP_GROUP);
  private static final Choices<Integer> SEVERITIES =
      Choices.of(
          GL_DEBUG_SEVERITY_HIGH,
          GL_DEBUG_SEVERITY_MEDIUM,
          GL_DEBUG_SEVERITY_LOW,
          GL_DEBUG_SEVERITY_NOTIFICATION);

  /** A pushed group: the message that opened it, and the filter to go back to. */
  private record Scope(Message opening, Filter outer) {}

  private final Profile profile;
  private final MessageLog log;
  private final Cell.Flag enabled;
  private final Cell.Ints depth;
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private Filter filter = new Filter();
  private @Nullable DebugCallback callback;
  private Pointer userParam = Pointer.NULL;

  /** The callback does not hear of its own calls, or one that makes a mistake would never end. */
  private boolean inCallback;

  public DebugOutput(Frame frame, MessageLog log) {
    this.log = log;
    profile = frame.profile();
    Registry registry = frame.registry();
    Group unsaved = registry.group(0);
    enabled = unsaved.capability(GL_DEBUG_OUTPUT, frame.debugContext());
    unsaved.capability(GL_DEBUG_OUTPUT_SYNCHRONOUS, false);
    depth = unsaved.ints(GL_DEBUG_GROUP_STACK_DEPTH, 1);
    registry.constant(GL_MAX_DEBUG_GROUP_STACK_DEPTH, MAX_GROUPS);
    registry.constant(GL_MAX_DEBUG_MESSAGE_LENGTH, Message.MAX_LENGTH);
    registry.pointer(GL_DEBUG_CALLBACK_FUNCTION, this::callbackAddress);
    registry.pointer(GL_DEBUG_CALLBACK_USER_PARAM, () -> userParam);
  }

  /** Takes a message from the GL itself. */
  @Override
  public void message(int source, int type, int id, int severity, String text) {
    int length = Math.min(text.length(), Message.MAX_LENGTH - 1);
    send(new Message(source, type, id, severity, text.substring(0, length)));
  }

  public void glDebugMessageCallback(@Nullable DebugCallback callback, Pointer userParam) {
    this.callback = callback;
    this.userParam = userParam;
  }

  public void glDebugMessageControl(
      int source, int type, int severity, int count, @Nullable IntBuffer ids, boolean enabled) {
    Checks.notNegative("count", count);
    checkUnlessAny(SOURCES, "source", source);
    checkUnlessAny(TYPES, "type", type);
    checkUnlessAny(SEVERITIES, "severity", severity);
    if (count == 0) {
      filter.set(new Filter.Pattern(source, type, OptionalInt.empty(), severity), enabled);
      return;
    }
    if (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE) {
      throw GlError.invalidOperation("ids need a source, a type, and GL_DONT_CARE as severity");
    }
    Checks.holds("ids", ids, count);
    for (int i = 0; ids != null && i < count; i++) {
      OptionalInt id = OptionalInt.of(ids.get(ids.position() + i));
      filter.set(new Filter.Pattern(source, type, id, severity), enabled);
    }
  }

  public void glDebugMessageInsert(
      int source, int type, int id, int severity, int length, String buf) {
    CALLER_SOURCES.decode(profile, "source", source);
    TYPES.decode(profile, "type", type);
    SEVERITIES.decode(profile, "severity", severity);
    String text = Message.text("buf", buf, length, Message.MAX_LENGTH);
    send(new Message(source, type, id, severity, text));
  }

  public void glPushDebugGroup(int source, int id, int length, String message) {
    CALLER_SOURCES.decode(profile, "source", source);
    String text = Message.text("message", message, length, Message.MAX_LENGTH);
    if (depth.get() == MAX_GROUPS) {
      throw new GlError(GL_STACK_OVERFLOW, "the stack is full, at depth " + MAX_GROUPS);
    }
    var opening =
        new Message(source, GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION, text);
    scopes.push(new Scope(opening, filter.copy()));
    depth.set(depth.get() + 1);
    send(opening);
  }

  public void glPopDebugGroup() {
    if (scopes.isEmpty()) {
      throw new GlError(GL_STACK_UNDERFLOW, "no group has been pushed");
    }
    Scope scope = scopes.pop();
    depth.set(depth.get() - 1);
    filter = scope.outer;
    send(scope.opening.popped());
  }

  private void send(Message m) {
    if (!enabled.isOn() || inCallback || !filter.allows(m)) {
      return;
    }
    if (callback == null) {
      log.add(m);
      return;
    }
    inCallback = true;
    try {
      callback.message(m.source(), m.type(), m.id(), m.severity(), m.text());
    } finally {
      inCallback = false;
    }
  }

  /** Only a callback from C has an address. */
  private Pointer callbackAddress() {
    return callback instanceof Pointer address ? address : Pointer.NULL;
  }

  private void checkUnlessAny(Choices<Integer> choices, String argument, int value) {
    choices.with(GL_DONT_CARE, GL_DONT_CARE).decode(profile, argument, value);
  }
}
