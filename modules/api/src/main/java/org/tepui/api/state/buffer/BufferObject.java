package org.tepui.api.state.buffer;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.frame.GlError;

/** A buffer object: its store, and its mapping if it has one. */
public final class BufferObject {
  /** A mapped range, in direct memory that is copied from and to the store. */
  record Mapping(int offset, int access, ByteBuffer memory) {}

  private final int name;
  private Buffer store = Buffer.of(new byte[0]);
  private int usage = GL_STATIC_DRAW;
  private @Nullable Mapping mapping;

  /** Kept between mappings, because direct memory is slow to allocate and to free. */
  private @Nullable ByteBuffer staging;

  BufferObject(int name) {
    this.name = name;
  }

  public int name() {
    return name;
  }

  public int size() {
    return store.bytes().length;
  }

  /** The store, for a command to use. Throws GL_INVALID_OPERATION while it is mapped. */
  public Buffer store() {
    requireUnmapped();
    return store;
  }

  /**
   * The store from an offset on, as client memory that is valid during this call. Throws
   * GL_INVALID_OPERATION unless it is unmapped and has this many bytes there.
   */
  public Pointer memory(Pointer offset, long bytes, boolean writing) {
    int start = start(offset, bytes);
    byte[] contents = writing ? store().edit() : store().bytes();
    return Pointer.to(ByteBuffer.wrap(contents).position(start));
  }

  /** The offset that a pointer stands for, checked to have this many bytes after it. */
  public int start(Pointer offset, long bytes) {
    requireOffset(offset);
    long start = offset.offset();
    if (start < 0 || start > size() - bytes) {
      throw GlError.invalidOperation(
          "the call needs " + bytes + " bytes at offset " + start + " of " + this);
    }
    return (int) start;
  }

  /** Checks that a pointer that goes with this buffer is not Java memory. */
  public void requireOffset(Pointer pointer) {
    if (!pointer.isOffset()) {
      throw GlError.invalidOperation(
          "the pointer is client memory; expected an offset, because " + this + " is bound");
    }
  }

  @Override
  public String toString() {
    return "buffer " + name + " (" + size() + " bytes)";
  }

  int usage() {
    return usage;
  }

  @Nullable Mapping mapping() {
    return mapping;
  }

  void requireUnmapped() {
    if (mapping != null) {
      throw GlError.invalidOperation(this + " is mapped");
    }
  }

  void replace(byte[] contents, int newUsage) {
    store = Buffer.of(contents);
    usage = newUsage;
    mapping = null;
  }

  ByteBuffer map(int offset, int length, int access) {
    if (staging == null || staging.capacity() < length) {
      staging = ByteBuffer.allocateDirect(Math.max(length, 1));
    }
    ByteBuffer memory = staging.slice(0, length).put(0, store.bytes(), offset, length);
    mapping = new Mapping(offset, access, memory);
    return memory.duplicate().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Copies part of the mapped range to the store. */
  void flush(Mapping range, int offset, int length) {
    range.memory.get(offset, store.edit(), range.offset + offset, length);
  }

  void unmap() {
    if (mapping != null
        && (mapping.access & (GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT)) == GL_MAP_WRITE_BIT) {
      flush(mapping, 0, mapping.memory.capacity());
    }
    mapping = null;
  }
}
