package org.tepui.dropin.guest.standin;

import static org.tepui.GL.GL_ELEMENT_ARRAY_BUFFER;
import static org.tepui.dropin.guest.gl.TepuiContext.entryPoints;

import com.jogamp.common.nio.Buffers;
import com.jogamp.common.nio.PointerBuffer;
import com.jogamp.opengl.GLBase;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Lengths;
import org.tepui.api.spi.Pointer;
import org.tepui.dropin.guest.gl.TepuiContext;
import org.tepui.dropin.patch.StandIn.Replaces;

/** The natives of JOGL's GL objects that the generated {@code GlDispatch} cannot stand in for. */
public final class GlNatives {
  private static final String DESKTOP = "jogamp.opengl.gl4.GL4bcImpl";
  private static final String EMBEDDED = "jogamp.opengl.es3.GLES3Impl";

  /** JOGL maps a buffer in two steps: it asks for an address, then for a view of that address. */
  private static final ThreadLocal<ByteBuffer> JUST_MAPPED = new ThreadLocal<>();

  private GlNatives() {}

  /** Stands in for every function that is not in the table. */
  public static void missing(GLBase gl, String nativeName) {
    TepuiContext context = TepuiContext.current();
    if (context != null) {
      context.refuse(nativeName.replaceAll("^dispatch_|(Delegate)?[01]$", ""));
    }
  }

  @Replaces({DESKTOP, EMBEDDED})
  public static int dispatch_glGetError1(GLBase gl, long address) {
    TepuiContext context = TepuiContext.current();
    return context == null ? 0 : context.takeError();
  }

  @Replaces({DESKTOP, EMBEDDED})
  public static long dispatch_glMapBufferDelegate1(
      GLBase gl, int target, int access, long address) {
    return mapped(entryPoints(gl).glMapBuffer(target, access));
  }

  @Replaces({DESKTOP, EMBEDDED})
  public static long dispatch_glMapBufferRangeDelegate1(
      GLBase gl, int target, long offset, long length, int access, long address) {
    return mapped(entryPoints(gl).glMapBufferRange(target, offset, length, access));
  }

  @Replaces({DESKTOP, EMBEDDED})
  public static ByteBuffer newDirectByteBuffer(GLBase gl, long address, long length) {
    ByteBuffer memory = JUST_MAPPED.get();
    JUST_MAPPED.remove();
    return memory;
  }

  /** Addresses of client memory can have come only from GlueGen's library, which reads them. */
  @Replaces(DESKTOP)
  public static void dispatch_glMultiDrawElements0(
      GLBase gl,
      int mode,
      Object count,
      int countOffset,
      int type,
      Object indices,
      int indicesOffset,
      int draws,
      long address) {
    IntBuffer counts = Arguments.ints(count, countOffset);
    boolean inBuffer = gl.getBoundBuffer(GL_ELEMENT_ARRAY_BUFFER) != 0;
    Pointer[] pointers = new Pointer[Math.max(draws, 0)];
    for (int i = 0; i < pointers.length; i++) {
      long value = addressAt((Buffer) indices, indicesOffset / PointerBuffer.POINTER_SIZE + i);
      long bytes = Math.max(0, (long) counts.get(counts.position() + i)) * Lengths.typeBytes(type);
      pointers[i] =
          inBuffer || value == 0
              ? Pointer.at(value)
              : Pointer.to(Buffers.copyNativeToDirectByteBuffer(value, bytes));
    }
    entryPoints(gl).glMultiDrawElements(mode, counts, type, pointers, draws);
  }

  /** JOGL's handles are as wide as pointers. */
  @Replaces(DESKTOP)
  public static void dispatch_glGetAttachedObjectsARB1(
      GLBase gl,
      long program,
      int maxCount,
      @Nullable Object count,
      int countOffset,
      boolean countIsDirect,
      Object handles,
      int handlesOffset,
      boolean handlesAreDirect,
      long address) {
    IntBuffer found = IntBuffer.allocate(1);
    IntBuffer shaders = IntBuffer.allocate(Math.max(maxCount, 0));
    entryPoints(gl).glGetAttachedObjectsARB((int) program, maxCount, found, shaders);
    LongBuffer to = handles instanceof long[] array ? LongBuffer.wrap(array) : (LongBuffer) handles;
    for (int i = 0; i < found.get(0); i++) {
      to.put(handlesOffset / Long.BYTES + i, shaders.get(i));
    }
    if (count != null) {
      Arguments.ints(count, countOffset).put(countOffset / Integer.BYTES, found.get(0));
    }
  }

  private static long addressAt(Buffer pointers, int index) {
    return pointers instanceof LongBuffer wide
        ? wide.get(index)
        : ((IntBuffer) pointers).get(index);
  }

  private static long mapped(@Nullable ByteBuffer memory) {
    if (memory == null) {
      return 0;
    }
    JUST_MAPPED.set(memory);
    return 1;
  }
}
