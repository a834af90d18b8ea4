package org.tepui.api.state.buffer;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;

/** Mapping of buffer objects, whole or by range, and the queries of a buffer's state. */
public final class BufferMappings {
  private static final int READ_WRITE = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;

  /** The bits that make no sense when reading. */
  private static final int DISCARDING =
      GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

  private static final Choices<Integer> ACCESSES =
      Choices.of(
          new Integer[] {GL_MAP_READ_BIT, GL_MAP_WRITE_BIT, READ_WRITE},
          GL_READ_ONLY,
          GL_WRITE_ONLY,
          GL_READ_WRITE);
  private static final Choices<Integer> PARAMETERS =
      Choices.of(GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED);
  private static final Choices<Integer> POINTERS = Choices.of(GL_BUFFER_MAP_POINTER);

  private final Profile profile;
  private final Buffers buffers;

  public BufferMappings(Profile profile, Buffers buffers) {
    this.profile = profile;
    this.buffers = buffers;
  }

  public ByteBuffer glMapBuffer(int target, int access) {
    int bits = ACCESSES.decode(profile, "access", access);
    BufferObject buffer = buffers.bound(target);
    buffer.requireUnmapped();
    return buffer.map(0, buffer.size(), bits);
  }

  public ByteBuffer glMapBufferRange(int target, long offset, long length, int access) {
    BufferObject buffer = buffers.range(target, offset, length);
    if ((access & ~(READ_WRITE | DISCARDING | GL_MAP_FLUSH_EXPLICIT_BIT)) != 0) {
      throw GlError.invalidValue(
          "access", String.format("0x%04X", access), "only GL_MAP_*_BIT flags");
    } else if (length == 0) {
      throw GlError.invalidOperation("length is 0");
    } else if ((access & READ_WRITE) == 0) {
      throw GlError.invalidOperation("access has neither GL_MAP_READ_BIT nor GL_MAP_WRITE_BIT");
    } else if ((access & GL_MAP_READ_BIT) != 0 && (access & DISCARDING) != 0) {
      throw GlError.invalidOperation("access reads, but also invalidates or is unsynchronized");
    } else if ((access & GL_MAP_FLUSH_EXPLICIT_BIT) != 0 && (access & GL_MAP_WRITE_BIT) == 0) {
      throw GlError.invalidOperation("access flushes explicitly, but lacks GL_MAP_WRITE_BIT");
    }
    buffer.requireUnmapped();
    return buffer.map((int) offset, (int) length, access);
  }

  public void glFlushMappedBufferRange(int target, long offset, long length) {
    BufferObject buffer = buffers.bound(target);
    Checks.notNegative("offset", offset);
    Checks.notNegative("length", length);
    BufferObject.Mapping mapping = buffer.mapping();
    if (mapping == null || (mapping.access() & GL_MAP_FLUSH_EXPLICIT_BIT) == 0) {
      throw GlError.invalidOperation(buffer + " is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
    }
    Checks.inRange("offset", offset, 0, mapping.memory().capacity());
    Checks.inRange("length", length, 0, mapping.memory().capacity() - offset);
    buffer.flush(mapping, (int) offset, (int) length);
  }

  public boolean glUnmapBuffer(int target) {
    BufferObject buffer = buffers.bound(target);
    if (buffer.mapping() == null) {
      throw GlError.invalidOperation(buffer + " is not mapped");
    }
    buffer.unmap();
    return true;
  }

  public void glGetBufferParameter(int target, int pname, Results out) {
    BufferObject buffer = buffers.bound(target);
    BufferObject.Mapping mapping = buffer.mapping();
    int unmappedAccess = profile.es() ? GL_MAP_WRITE_BIT : READ_WRITE;
    switch (PARAMETERS.decode(profile, "pname", pname)) {
      case GL_BUFFER_SIZE -> out.put(buffer.size());
      case GL_BUFFER_USAGE -> out.put(buffer.usage());
      case GL_BUFFER_MAPPED -> out.put(mapping != null);
      default ->
          out.put(
              ACCESSES.encode(mapping == null ? unmappedAccess : mapping.access() & READ_WRITE));
    }
  }

  public void glGetBufferPointerv(int target, int pname, Pointer[] params) {
    POINTERS.decode(profile, "pname", pname);
    BufferObject.Mapping mapping = buffers.bound(target).mapping();
    params[0] = Pointer.to(mapping == null ? null : mapping.memory());
  }
}
