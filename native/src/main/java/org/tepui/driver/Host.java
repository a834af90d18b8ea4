package org.tepui.driver;

import java.nio.Buffer;
import java.nio.ByteBuffer;

/** What only C can do. {@code java.c} registers these methods. */
final class Host {
  private Host() {}

  /** A buffer over the process's memory, which need not all exist. */
  static native ByteBuffer wrap(long address, int bytes);

  /** The address of a direct buffer's element zero. */
  static native long addressOf(Buffer buffer);

  static native void callDebugCallback(
      long callback, int source, int type, int id, int severity, String message, long user);

  /** Raises SIGABRT, so that a debugger or a core file shows the C stack. */
  static native void abort();
}
