package org.tepui.bridge;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.DebugCallback;
import org.tepui.api.spi.Config;

/** What the bridge needs of JOGL, in types that are the same in every class loader. */
public interface Driver {
  /** An offscreen surface with at least the buffers asked for. */
  Surface createSurface(boolean es, Config config, int width, int height);

  /** A context for surfaces with this configuration. It is left current, on no visible surface. */
  Context createContext(boolean es, Config config, boolean debug, @Nullable Context share);

  /** A native of JOGL that calls the C function whose address is its last argument. */
  MethodHandle trampoline(String name, MethodType type);

  /** The address of the start of a direct buffer. */
  long addressOf(Buffer direct);

  /** A view of native memory. */
  ByteBuffer memoryAt(long address, long length);

  /** A pbuffer. */
  interface Surface {
    Config config();

    void swap();

    void close();
  }

  /** A context of the window system. */
  interface Context {
    /** Releases the thread's present context first. Null stands for no visible surface. */
    void makeCurrent(@Nullable Surface draw, @Nullable Surface read);

    /** Does nothing unless it is current on this thread. */
    void release();

    /** The address of a GL function, or 0. */
    long addressOf(String function);

    /** Sets the callback of KHR_debug, while current. */
    void listen(@Nullable DebugCallback listener);

    void close();
  }
}
