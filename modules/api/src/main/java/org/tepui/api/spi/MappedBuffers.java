package org.tepui.api.spi;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps something for each buffer object of a share group while it is mapped. It asks GL what is
 * bound and still mapped, since replacing or deleting a buffer also ends its mapping.
 */
public final class MappedBuffers<T> {
  private final Map<Integer, T> mappings = new ConcurrentHashMap<>();

  /** Follows a call that has mapped the buffer on a target. Null keeps nothing for it. */
  public void put(EntryPoints gl, int target, @Nullable T mapping) {
    if (mapping == null) {
      remove(gl, target);
    } else {
      mappings.put(mappedBuffer(gl, target), mapping);
    }
  }

  /** What is kept for the buffer on a target, if that is mapped. */
  public @Nullable T get(EntryPoints gl, int target) {
    return mappings.isEmpty() ? null : mappings.get(mappedBuffer(gl, target));
  }

  /** Comes before {@code glUnmapBuffer}. */
  public @Nullable T remove(EntryPoints gl, int target) {
    return mappings.isEmpty() ? null : mappings.remove(mappedBuffer(gl, target));
  }

  /** The name of the buffer on a target if it is mapped; else 0. */
  private static int mappedBuffer(EntryPoints gl, int target) {
    int binding =
        switch (target) {
          case GL_ARRAY_BUFFER -> GL_ARRAY_BUFFER_BINDING;
          case GL_ELEMENT_ARRAY_BUFFER -> GL_ELEMENT_ARRAY_BUFFER_BINDING;
          case GL_PIXEL_PACK_BUFFER -> GL_PIXEL_PACK_BUFFER_BINDING;
          case GL_PIXEL_UNPACK_BUFFER -> GL_PIXEL_UNPACK_BUFFER_BINDING;
          default -> 0;
        };
    int name = binding == 0 ? 0 : Queries.integer(gl, binding);
    IntBuffer mapped = IntBuffer.allocate(1);
    if (name != 0) {
      gl.glGetBufferParameteriv(target, GL_BUFFER_MAPPED, mapped);
    }
    return mapped.get(0) == GL_FALSE ? 0 : name;
  }
}
