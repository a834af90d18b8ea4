package org.tepui.capture.record;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.MappedBuffers;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.ProgramLocations;
import org.tepui.api.spi.Queries;
import org.tepui.capture.format.Address;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Event;
import org.tepui.capture.format.Function;
import org.tepui.capture.format.Parameter;

/** Writes the calls of one context into a recording, each after the data that it used. */
final class RecordedCalls extends TappedCalls {
  /** A buffer that is mapped for writing. */
  record Mapping(ByteBuffer memory, boolean flushedExplicitly) {}

  private static final int LINK_PROGRAM =
      Objects.requireNonNull(Function.named("glLinkProgram")).index();

  final MappedBuffers<Mapping> mappings;
  private final Profile profile;
  private final Recording recording;
  private final int context;
  private final ExposedArrays arrays = new ExposedArrays();

  /** The memory that has been read since the last call was written. */
  private final List<WatchedMemory> read = new ArrayList<>();

  private int lent;
  private boolean closed;

  RecordedCalls(
      BackendContext backend, Recording recording, int context, MappedBuffers<Mapping> mappings) {
    super(backend.entryPoints());
    this.profile = backend.profile();
    this.recording = recording;
    this.context = context;
    this.mappings = mappings;
  }

  /** Later calls fail, and are no part of the capture. */
  void close() {
    closed = true;
  }

  @Override
  public @Nullable ByteBuffer glMapBuffer(int target, int access) {
    return noteMapping(target, super.glMapBuffer(target, access), access != GL_READ_ONLY, false);
  }

  @Override
  public @Nullable ByteBuffer glMapBufferRange(int target, long offset, long length, int access) {
    return noteMapping(
        target,
        super.glMapBufferRange(target, offset, length, access),
        (access & GL_MAP_WRITE_BIT) != 0,
        (access & GL_MAP_FLUSH_EXPLICIT_BIT) != 0);
  }

  @Override
  public void glFlushMappedBufferRange(int target, long offset, long length) {
    Mapping mapping = mappings.get(gl, target);
    if (mapping != null && offset >= 0 && length <= mapping.memory.limit() - offset) {
      writeMapped(target, mapping.memory, offset, offset + length);
    }
    super.glFlushMappedBufferRange(target, offset, length);
  }

  @Override
  public boolean glUnmapBuffer(int target) {
    Mapping mapping = mappings.remove(gl, target);
    if (mapping != null && !mapping.flushedExplicitly) {
      writeMapped(target, mapping.memory, 0, mapping.memory.limit());
    }
    return super.glUnmapBuffer(target);
  }

  /** The locations go first, because a replay must bind the attributes before it links. */
  @Override
  public void glLinkProgram(int program) {
    try {
      gl.glLinkProgram(program);
      var linked = new ProgramLocations(gl, program);
      if (profile.has(20, 20) && linked.isLinked()) {
        recording.write(new Event.Linked(context, linked.attributes(), linked.uniforms()));
      }
    } finally {
      called(LINK_PROGRAM, new Object[] {program});
    }
  }

  @Override
  public void glGetPointerv(int pname, Pointer[] params) {
    super.glGetPointerv(pname, params);
    unwatch(params);
  }

  @Override
  public void glGetVertexAttribPointerv(int index, int pname, Pointer[] pointer) {
    super.glGetVertexAttribPointerv(index, pname, pointer);
    unwatch(pointer);
  }

  /** A pointer from C is an offset if a buffer is bound. */
  @Override
  Pointer kept(Pointer pointer) {
    boolean isOffset =
        !pointer.hasMemory()
            || (pointer.isOffset()
                && profile.has(15, 20)
                && Queries.integer(gl, GL_ARRAY_BUFFER_BINDING) != 0);
    return isOffset ? pointer : watch(pointer, recording.nextBlock(), Pointer.UNKNOWN_SIZE);
  }

  @Override
  Pointer lent(Pointer pointer, long bytes) {
    return pointer.hasMemory() ? watch(pointer, --lent, bytes) : pointer;
  }

  @Override
  Pointer[] lent(Pointer[] pointers) {
    Pointer[] watched = pointers.clone();
    for (int i = 0; i < watched.length; i++) {
      watched[i] = lent(watched[i], Pointer.UNKNOWN_SIZE);
    }
    return watched;
  }

  @Override
  Address address(Pointer pointer) {
    return pointer instanceof WatchedMemory memory
        ? memory.address()
        : new Address.Offset(pointer.offset());
  }

  @Override
  void called(int index, @Nullable Object[] values) {
    Function function = Function.all().get(index);
    var call = new Call(0, context, function, values);
    for (int i = 0; lent < 0 && i < values.length; i++) {
      settle(values[i], function.values().get(i).role() == Parameter.Role.OUTPUT);
    }
    lent = 0;
    arrays.follow(call);
    withAddresses(values);
    if (!closed) {
      recording.write(read, call);
    }
    read.clear();
  }

  private WatchedMemory watch(Pointer pointer, long id, long bound) {
    return new WatchedMemory(pointer, id, bound, this::noteRead);
  }

  private synchronized void noteRead(WatchedMemory memory) {
    read.add(memory);
  }

  private @Nullable ByteBuffer noteMapping(
      int target, @Nullable ByteBuffer memory, boolean writing, boolean explicit) {
    if (memory != null) {
      mappings.put(gl, target, writing ? new Mapping(memory.slice(), explicit) : null);
    }
    return memory;
  }

  private void writeMapped(int target, ByteBuffer memory, long start, long end) {
    for (long at = start; at < end; at += Event.PIECE) {
      byte[] piece = new byte[(int) Math.min(Event.PIECE, end - at)];
      memory.get((int) at, piece);
      recording.write(new Event.Mapped(context, target, (int) at, piece));
    }
  }

  private static void settle(@Nullable Object value, boolean output) {
    if (value instanceof WatchedMemory memory) {
      memory.settle(output);
    } else if (value instanceof Pointer[] pointers) {
      for (Pointer pointer : pointers) {
        settle(pointer, output);
      }
    }
  }

  /** The program gets its own pointer back. */
  private static void unwatch(Pointer[] answer) {
    if (answer.length > 0 && answer[0] instanceof WatchedMemory memory) {
      answer[0] = memory.unwatched();
    }
  }
}
