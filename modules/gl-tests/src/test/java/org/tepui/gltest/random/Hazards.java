package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Queries;
import org.tepui.generator.table.Parameter;

/**
 * Keeps the system's GL inside the memory that it is given. It goes by that GL's own state, so any
 * part of a sequence is as safe as the whole.
 */
final class Hazards {
  /** The greatest size, count or index that comes with client memory. */
  static final int MOST_ELEMENTS = 64;

  private static final int MOST_PIXELS = 24;

  /** The only buffers that draws may read. The grammar never deletes them. */
  private static final int VERTICES = 1;

  private static final int INDICES = 2;

  /** Each array's switch, binding and pointer. */
  private static final int[][] ARRAYS = {
    {GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_POINTER},
    {GL_NORMAL_ARRAY, GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_POINTER},
    {GL_COLOR_ARRAY, GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_POINTER},
    {GL_INDEX_ARRAY, GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_POINTER},
    {GL_EDGE_FLAG_ARRAY, GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_POINTER},
    {GL_FOG_COORD_ARRAY, GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_POINTER},
    {
      GL_SECONDARY_COLOR_ARRAY,
      GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
      GL_SECONDARY_COLOR_ARRAY_POINTER
    }
  };

  private static final int[] TEX_COORDS = {
    GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_POINTER
  };

  private final Side peer;
  private boolean safeAtBegin;

  Hazards(Side peer) {
    this.peer = peer;
  }

  /** The call with an offset for its memory where a buffer is bound; empty if it is not safe. */
  Optional<Call> admit(Call call) {
    if (call.isPaint()) {
      return Optional.of(call).filter(c -> !peer.inPrimitive() && peer.integer(GL_LIST_MODE) == 0);
    }
    Call placed = call;
    for (int i = 0; i < call.words().size() && !peer.inPrimitive(); i++) {
      int binding = binding(call, call.function().parameters().get(i));
      if (binding != 0 && peer.integer(binding) != 0) {
        placed = placed.with(i, "+" + 48 * Math.floorMod(call.words().get(i).hashCode(), 3));
      } else if (binding == GL_ARRAY_BUFFER_BINDING && peer.integer(GL_VERTEX_ARRAY_BINDING) != 0) {
        return Optional.empty(); // Mesa keeps the pointer that it refuses.
      }
    }
    return Optional.of(placed).filter(c -> staysSmall(c) && readsSafeArrays(c));
  }

  private static int binding(Call call, Parameter parameter) {
    if (!parameter.baseType().equals("void") || parameter.cType().equals("void**")) {
      return 0;
    } else if (parameter.length().equals("kept")) {
      return GL_ARRAY_BUFFER_BINDING;
    } else if (parameter.name().equals("indices")) {
      return GL_ELEMENT_ARRAY_BUFFER_BINDING;
    } else if (call.is(".*(Buffer(Sub)?Data|Lists|Binary|Label)")) {
      return 0;
    }
    return parameter.isOutput() ? GL_PIXEL_PACK_BUFFER_BINDING : GL_PIXEL_UNPACK_BUFFER_BINDING;
  }

  /** The grammar's lists and other numbers are small, and a spoilt number is at most 17. */
  private static boolean staysSmall(Call call) {
    if (call.is("gl(DebugMessageInsert|PushDebugGroup|Object(Ptr)?Label)")) {
      return Call.integer(call.word("length"))
          <= call.words().get(call.words().size() - 1).length() - 2;
    } else if (call.word("type").equals("BITMAP")) {
      return false; // Mesa runs wild on these.
    }
    return call.word("pixels").equals("null")
        || call.word("pixels").isEmpty()
        || List.of("width", "height", "depth").stream()
            .map(call::word)
            .allMatch(size -> size.isEmpty() || Call.integer(size) <= MOST_PIXELS);
  }

  private boolean readsSafeArrays(Call call) {
    if (call.name().equals("glArrayElement")) {
      return Call.integer(call.word("i")) >= 0
          && (peer.inPrimitive() ? safeAtBegin : arraysAreSafe());
    } else if (peer.inPrimitive()) {
      return true;
    } else if (call.name().equals("glBegin")) {
      safeAtBegin = arraysAreSafe();
    }
    return !call.is("gl(Multi)?Draw(Arrays|(Range)?Elements)")
        || (arraysAreSafe() && indicesAreSafe(call));
  }

  private boolean indicesAreSafe(Call call) {
    if (call.name().equals("glDrawRangeElements")) {
      int start = Call.integer(call.word("start"));
      int end = Call.integer(call.word("end"));
      if (Integer.compareUnsigned(start, end) <= 0 && (start != 0 || end != MOST_ELEMENTS)) {
        return false;
      }
    }
    if (!call.word("indices").startsWith("+")) {
      return true;
    }
    if (peer.integer(GL_ELEMENT_ARRAY_BUFFER_BINDING) != INDICES
        || !isWhole(INDICES)
        || call.word("type").equals("UNSIGNED_INT")) {
      return false;
    }
    IntBuffer pairs = IntBuffer.allocate(2 * MOST_ELEMENTS);
    peer.gl.glGetBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, 8 * MOST_ELEMENTS, Pointer.to(pairs));
    return IntStream.range(0, pairs.capacity()).allMatch(i -> (pairs.get(i) & ~0x3F_003F) == 0);
  }

  private boolean arraysAreSafe() {
    boolean safe = true;
    for (int[] array : ARRAYS) {
      safe &= isSafe(array);
    }
    int active = peer.integer(GL_CLIENT_ACTIVE_TEXTURE);
    for (int unit = peer.integer(GL_MAX_TEXTURE_COORDS) - 1; unit >= 0; unit--) {
      peer.gl.glClientActiveTexture(GL_TEXTURE0 + unit);
      safe &= isSafe(TEX_COORDS);
    }
    peer.gl.glClientActiveTexture(active);
    return safe && IntStream.range(0, peer.integer(GL_MAX_VERTEX_ATTRIBS)).allMatch(this::isSafe);
  }

  private boolean isSafe(int[] array) {
    return !peer.gl.glIsEnabled(array[0])
        || isSafe(peer.integer(array[1]), to -> peer.gl.glGetPointerv(array[2], to));
  }

  private boolean isSafe(int index) {
    return attribute(index, GL_VERTEX_ATTRIB_ARRAY_ENABLED) == 0
        || isSafe(
            attribute(index, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
            to -> peer.gl.glGetVertexAttribPointerv(index, GL_VERTEX_ATTRIB_ARRAY_POINTER, to));
  }

  private boolean isSafe(int buffer, Consumer<Pointer[]> query) {
    Pointer[] pointer = new Pointer[1];
    query.accept(pointer);
    return buffer == 0 ? pointer[0].hasMemory() : buffer == VERTICES && isWhole(buffer);
  }

  /** Whether a buffer has its full size, and is not mapped. */
  private boolean isWhole(int buffer) {
    int bound = peer.integer(GL_ARRAY_BUFFER_BINDING);
    peer.gl.glBindBuffer(GL_ARRAY_BUFFER, buffer);
    boolean whole =
        parameter(GL_BUFFER_SIZE) == Arguments.BYTES && parameter(GL_BUFFER_MAPPED) == 0;
    peer.gl.glBindBuffer(GL_ARRAY_BUFFER, bound);
    return whole;
  }

  private int parameter(int pname) {
    return Queries.integer(value -> peer.gl.glGetBufferParameteriv(GL_ARRAY_BUFFER, pname, value));
  }

  private int attribute(int index, int pname) {
    return Queries.integer(value -> peer.gl.glGetVertexAttribiv(index, pname, value));
  }
}
