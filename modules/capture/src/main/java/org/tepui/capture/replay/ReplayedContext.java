package org.tepui.capture.replay;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.MappedBuffers;
import org.tepui.api.spi.NameMap;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Event;
import org.tepui.picture.Frame;

/** A context of a backend that stands for a recorded one, and makes its calls. */
public final class ReplayedContext {
  private record Group(
      Translation.Shared names, MappedBuffers<ByteBuffer> mappings, ImageSizes sizes) {}

  private final int id;
  private final BackendContext backend;
  private final EntryPoints gl;
  private final Group group;
  private final Translation translation;
  private final Mode mode = new Mode();
  private @Nullable Drawable draw;
  private @Nullable Drawable read;
  private Event.@Nullable Linked nextLink;
  private boolean drew;

  /** An error that has been taken from GL, and that {@link #takeError} has yet to give. */
  private int heldError;

  ReplayedContext(int id, BackendContext backend, @Nullable ReplayedContext share) {
    this.id = id;
    this.backend = backend;
    gl = backend.entryPoints();
    group =
        share != null
            ? share.group
            : new Group(new Translation.Shared(), new MappedBuffers<>(), new ImageSizes());
    translation = new Translation(gl, group.names);
  }

  /** Its number in the capture. */
  public int id() {
    return id;
  }

  public BackendContext backend() {
    return backend;
  }

  /** What it is current with. */
  public @Nullable Drawable drawable() {
    return draw;
  }

  public Mode mode() {
    return mode;
  }

  /** Whether its last call may have changed pixels. */
  public boolean drew() {
    return drew;
  }

  /** The replay's name of a recorded framebuffer. */
  int framebuffer(int recorded) {
    return translation.name(NameMap.Kind.FRAMEBUFFER, recorded);
  }

  /** What it is drawing into, if anything. Not within a primitive. */
  public @Nullable DrawTarget target() {
    return DrawTarget.of(backend, draw, group.sizes);
  }

  /**
   * Reads what it is drawing into, with the size of a target that may be another replay's. Not
   * within a primitive or a display list. It clears the error flag.
   */
  public Frame read(DrawTarget target, int colorBuffer) {
    takeError();
    boolean readsElsewhere = !Objects.equals(draw, read);
    if (readsElsewhere) {
      backend.makeCurrent(draw, draw);
    }
    int framebuffer = DrawTarget.boundFramebuffer(backend);
    Frame frame = Frame.read(backend, framebuffer, colorBuffer, target.width(), target.height());
    if (readsElsewhere) {
      backend.makeCurrent(draw, read);
    }
    // Other errors do no harm: there is one for the colours of a target that has none.
    if (gl.glGetError() == GL_OUT_OF_MEMORY) {
      throw new OutOfMemoryError("GL_OUT_OF_MEMORY in drawing or reading a picture");
    }
    return frame;
  }

  /** Takes the error flag, on which no later call of a replay depends. Not within a primitive. */
  public int takeError() {
    holdError();
    int error = heldError;
    heldError = GL_NO_ERROR;
    return error;
  }

  /** Ends an open primitive and display list, so that pixels can be read where a replay stops. */
  void interrupt() {
    if (mode.inPrimitive()) {
      gl.glEnd();
    }
    if (mode.inList()) {
      gl.glEndList();
    }
  }

  void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read) {
    this.draw = draw;
    this.read = read;
    backend.makeCurrent(draw, read);
  }

  /** Lets go of a drawable that is about to be closed. */
  void leave(Drawable closing) {
    if (closing.equals(draw) || closing.equals(read)) {
      makeCurrent(null, null);
    }
  }

  void store(Event.Mapped piece) {
    ByteBuffer memory = group.mappings.get(gl, piece.target());
    if (memory != null && piece.bytes().length <= memory.limit() - piece.offset()) {
      memory.put(piece.offset(), piece.bytes());
    }
  }

  void expect(Event.Linked locations) {
    nextLink = locations;
  }

  void call(Call call, Blocks blocks) {
    drew = mode.follow(call);
    Event.Linked locations = nextLink;
    nextLink = null;
    if (locations != null && call.name().equals("glLinkProgram")) {
      translation.link(call.integer(0), locations);
      return;
    }
    boolean setsSize =
        ImageSizes.isSetBy(call) && !mode.inPrimitive() && backend.profile().has(21, 20);
    if (setsSize) {
      holdError();
    }
    @Nullable Object[] values = Arguments.of(call, blocks);
    translation.translate(call, values);
    Object result = Invoker.call(call.function().index(), gl, values);
    if (result != null) {
      values[values.length - 1] = result;
    }
    translation.learn(call, values, mode);
    if (result instanceof ByteBuffer memory) {
      group.mappings.put(gl, call.integer(0), isWritable(call) ? memory.slice() : null);
    } else if (setsSize && !holdError()) {
      group.sizes.follow(gl, call);
    }
  }

  /** Clears GL's flag, and returns whether it was set. As in GL, the first error is kept. */
  private boolean holdError() {
    int error = gl.glGetError();
    heldError = heldError == GL_NO_ERROR ? error : heldError;
    return error != GL_NO_ERROR;
  }

  private static boolean isWritable(Call mapping) {
    int access = mapping.integer(mapping.function().indexOf("access"));
    return mapping.name().endsWith("Range")
        ? (access & GL_MAP_WRITE_BIT) != 0
        : access != GL_READ_ONLY;
  }
}
