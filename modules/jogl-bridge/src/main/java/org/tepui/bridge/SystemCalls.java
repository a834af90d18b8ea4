package org.tepui.bridge;

import static org.tepui.GL.*;

import java.lang.invoke.MethodHandle;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.DebugCallback;
import org.tepui.GLException;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Queries;
import org.tepui.api.spi.Settings;

/** The functions that cannot be forwarded mechanically: strings, addresses and callbacks. */
final class SystemCalls extends ForwardedCalls {
  private static final int[] ARRAY_POINTERS = {
    GL_VERTEX_ARRAY_POINTER, GL_NORMAL_ARRAY_POINTER, GL_COLOR_ARRAY_POINTER,
    GL_INDEX_ARRAY_POINTER, GL_EDGE_FLAG_ARRAY_POINTER, GL_FOG_COORD_ARRAY_POINTER,
    GL_SECONDARY_COLOR_ARRAY_POINTER
  };

  /** What comes before the driver's own name and version, by which JOGL chooses its quirks. */
  private static final String VERSION_NUMBER = "^(OpenGL ES )?[\\d.]+( \\(\\w+ Profile\\))? ?";

  /** No pointer has this value, so it shows that a query wrote nothing. */
  private static final long UNWRITTEN = -1;

  private final KeptPointers arrays;
  private final Map<Long, ByteBuffer> mappings = new HashMap<>();
  private final Map<String, MethodHandle> rare = new HashMap<>();
  private int vertexArray;

  /** The feedback and the selection buffer, by render mode. */
  private final Map<Integer, Memory> results = new HashMap<>();

  private Settings.Debug debug = Settings.Debug.OFF;

  SystemCalls(SystemContext context) {
    super(context);
    arrays = new KeptPointers(context.driver());
  }

  /** Promises no more than the entry points can reach, since libraries call what is promised. */
  @Override
  public @Nullable String glGetString(int name) {
    String system = super.glGetString(name);
    if (system == null) {
      return null;
    }
    Profile profile = context.profile();
    String prefix = profile.es() ? "OpenGL ES " : "";
    return switch (name) {
      case GL_VERSION ->
          "%s%s.%s %s"
              .formatted(
                  prefix,
                  profile.major(),
                  profile.minor(),
                  system.replaceFirst(VERSION_NUMBER, ""));
      case GL_SHADING_LANGUAGE_VERSION -> profile.es() ? "OpenGL ES GLSL ES 1.00" : "1.20";
      case GL_EXTENSIONS ->
          profile.extensions().stream()
              .filter(List.of(system.split(" ", -1))::contains)
              .collect(Collectors.joining(" "));
      default -> system;
    };
  }

  /** A string as the system gives it. */
  String systemString(int name) {
    return Objects.requireNonNullElse(super.glGetString(name), "");
  }

  /** Implements {@code tepui.debug} with the system's own messages. */
  void reportErrors(Settings.Debug debug) {
    this.debug = debug;
    if (debug != Settings.Debug.OFF && systemString(GL_EXTENSIONS).contains("GL_KHR_debug")) {
      glEnable(GL_DEBUG_OUTPUT);
      glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
      glDebugMessageCallback(null, Pointer.NULL);
      context.release();
    }
  }

  @Override
  public void glDebugMessageCallback(@Nullable DebugCallback callback, Pointer userParam) {
    context.ensureCurrent();
    DebugCallback reporting =
        (source, type, id, severity, text) -> {
          if (callback != null) {
            callback.message(source, type, id, severity, text);
          }
          if (source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR) {
            report(text);
          }
        };
    context.nativeContext().listen(debug == Settings.Debug.OFF ? callback : reporting);
  }

  @Override
  public void glBindVertexArray(int array) {
    super.glBindVertexArray(array);
    vertexArray = integer(GL_VERTEX_ARRAY_BINDING);
  }

  @Override
  public void glDeleteVertexArrays(int n, IntBuffer names) {
    super.glDeleteVertexArrays(n, names);
    vertexArray = integer(GL_VERTEX_ARRAY_BINDING);
  }

  @Override
  public void glMultiDrawElements(
      int mode, IntBuffer count, int type, Pointer[] indices, int drawcount) {
    if (drawcount < 0) {
      glDrawElements(mode, drawcount, type, Pointer.NULL); // Raises the same error.
    }
    for (int i = 0; i < drawcount; i++) {
      glDrawElements(mode, count.get(count.position() + i), type, indices[i]);
    }
  }

  @Override
  public void glGetAttachedObjectsARB(
      int program, int maxCount, @Nullable IntBuffer count, IntBuffer shaders) {
    glGetAttachedShaders(program, maxCount, count, shaders);
  }

  @Override
  public void glGetTexImage(int target, int level, int format, int type, Pointer pixels) {
    if (!pixels.isOffset()) {
      IntUnaryOperator size =
          pname -> Queries.integer(to -> glGetTexLevelParameteriv(target, level, pname, to));
      int width = size.applyAsInt(GL_TEXTURE_WIDTH);
      int height = size.applyAsInt(GL_TEXTURE_HEIGHT);
      int depth = size.applyAsInt(GL_TEXTURE_DEPTH);
      Memory.orNull(pixels, imageBytes(width, height, depth, format, type, true));
    }
    super.glGetTexImage(target, level, format, type, pixels);
  }

  /** JOGL has no native for an offset here, so this borrows one of the same shape. */
  @Override
  public void glIndexPointer(int type, int stride, Pointer pointer) {
    if (pointer.isOffset()) {
      call("glIndexPointer", "glNormalPointer0", "(IIJJ)V", type, stride, pointer.offset());
    } else {
      super.glIndexPointer(type, stride, pointer);
    }
  }

  @Override
  public void glFeedbackBuffer(int size, int type, FloatBuffer buffer) {
    Memory memory = resultMemory(GL_FEEDBACK, buffer, size);
    call(
        "glFeedbackBuffer",
        "glFeedbackBuffer0",
        "(IILjava/lang/Object;IJ)V",
        size,
        type,
        memory.base(),
        memory.offset());
  }

  @Override
  public void glSelectBuffer(int size, IntBuffer buffer) {
    Memory memory = resultMemory(GL_SELECT, buffer, size);
    call(
        "glSelectBuffer",
        "glSelectBuffer0",
        "(ILjava/lang/Object;IJ)V",
        size,
        memory.base(),
        memory.offset());
  }

  @Override
  public int glRenderMode(int mode) {
    Memory filled = results.get(integer(GL_RENDER_MODE));
    int count = super.glRenderMode(mode);
    if (filled != null) {
      filled.writeBack();
    }
    return count;
  }

  @Override
  public @Nullable ByteBuffer glMapBuffer(int target, int access) {
    Object address =
        call("glMapBuffer glMapBufferOES", "glMapBufferDelegate1", "(IIJ)J", target, access);
    IntBuffer size = IntBuffer.allocate(1);
    if (address instanceof Long start && start != 0) {
      glGetBufferParameteriv(target, GL_BUFFER_SIZE, size);
    }
    return mapping(address, size.get(0));
  }

  @Override
  public @Nullable ByteBuffer glMapBufferRange(int target, long offset, long length, int access) {
    String names = "glMapBufferRange glMapBufferRangeEXT";
    return mapping(
        call(names, "glMapBufferRangeDelegate1", "(IJJIJ)J", target, offset, length, access),
        length);
  }

  @Override
  public void glGetBufferPointerv(int target, int pname, Pointer[] params) {
    long address = indexedPointer("glGetBufferPointerv glGetBufferPointervOES", target, pname);
    if (address != UNWRITTEN) {
      params[0] = Pointer.to(mappings.get(address));
    }
  }

  @Override
  public void glGetPointerv(int pname, Pointer[] params) {
    long address = pointer(pname);
    Memory result = results.get(pname == GL_FEEDBACK_BUFFER_POINTER ? GL_FEEDBACK : GL_SELECT);
    boolean isResult = pname == GL_FEEDBACK_BUFFER_POINTER || pname == GL_SELECTION_BUFFER_POINTER;
    if (address != UNWRITTEN) {
      params[0] =
          isResult && result != null
              ? Pointer.to(result.source())
              : arrays.at(address, vertexArray);
    }
  }

  @Override
  public void glGetVertexAttribPointerv(int index, int pname, Pointer[] pointer) {
    long address = indexedPointer("glGetVertexAttribPointerv", index, pname);
    if (address != UNWRITTEN) {
      pointer[0] = arrays.at(address, vertexArray);
    }
  }

  @Override
  Memory keep(Pointer pointer) {
    return arrays.add(pointer, vertexArray);
  }

  @Override
  void refreshArrays() {
    // Arrays on the attribute stack cannot be asked for their addresses.
    if (arrays.wantsSweep()
        && (context.profile().es() || integer(GL_CLIENT_ATTRIB_STACK_DEPTH) == 0)) {
      arrays.sweep(vertexArray, arrayAddresses());
    }
    arrays.refresh();
  }

  @Override
  long imageBytes(int width, int height, int depth, int format, int type, boolean packing) {
    return new ImageSizes(this, context.profile(), packing)
        .bytes(width, height, depth, format, type);
  }

  private void report(String error) {
    if (debug == Settings.Debug.THROW) {
      throw new GLException(error);
    }
    LoggerFactory.getLogger(SystemCalls.class).warn(error);
  }

  private Set<Long> arrayAddresses() {
    Set<Long> addresses = new HashSet<>();
    for (int i = integer(GL_MAX_VERTEX_ATTRIBS) - 1; i >= 0; i--) {
      addresses.add(indexedPointer("glGetVertexAttribPointerv", i, GL_VERTEX_ATTRIB_ARRAY_POINTER));
    }
    if (!context.profile().es()) {
      for (int pname : ARRAY_POINTERS) {
        addresses.add(pointer(pname));
      }
      int active = integer(GL_CLIENT_ACTIVE_TEXTURE);
      for (int i = integer(GL_MAX_TEXTURE_COORDS) - 1; i >= 0; i--) {
        glClientActiveTexture(GL_TEXTURE0 + i);
        addresses.add(pointer(GL_TEXTURE_COORD_ARRAY_POINTER));
      }
      glClientActiveTexture(active);
    }
    return addresses;
  }

  /** GL refuses a new buffer for the mode that it is in, and goes on filling the old one. */
  private Memory resultMemory(int mode, Buffer buffer, int size) {
    Memory memory = Memory.of(buffer, size).direct();
    if (size >= 0 && integer(GL_RENDER_MODE) != mode) {
      results.put(mode, memory);
    }
    return memory;
  }

  private @Nullable ByteBuffer mapping(@Nullable Object address, long length) {
    if (!(address instanceof Long start) || start == 0) {
      return null;
    }
    ByteBuffer memory = context.driver().memoryAt(start, length);
    mappings.put(start, memory.duplicate());
    return memory;
  }

  // JOGL has no natives for the queries of pointers, so they borrow those of the same shape.

  private long pointer(int pname) {
    long[] value = {UNWRITTEN};
    call(
        "glGetPointerv glGetPointervKHR",
        "glGetIntegerv1",
        "(ILjava/lang/Object;IZJ)V",
        pname,
        value,
        0,
        false);
    return value[0];
  }

  private long indexedPointer(String names, int index, int pname) {
    long[] value = {UNWRITTEN};
    call(
        names, "glGetVertexAttribiv1", "(IILjava/lang/Object;IZJ)V", index, pname, value, 0, false);
    return value[0];
  }

  private int integer(int pname) {
    return Queries.integer(this, pname);
  }

  private @Nullable Object call(
      String names, String trampoline, String descriptor, @Nullable Object... arguments) {
    MethodHandle handle =
        rare.computeIfAbsent(names, n -> bind(n, "dispatch_" + trampoline, descriptor));
    context.ensureCurrent();
    try {
      return handle.invokeWithArguments(arguments);
    } catch (Throwable t) {
      throw unchecked(t);
    }
  }
}
