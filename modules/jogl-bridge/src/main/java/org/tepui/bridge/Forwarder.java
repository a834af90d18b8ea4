package org.tepui.bridge;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.GLException;
import org.tepui.api.spi.Pointer;

/** What the generated {@link ForwardedCalls} stands on. */
abstract class Forwarder {
  final SystemContext context;
  private final @Nullable MethodHandle[] handles;

  Forwarder(SystemContext context, int slots) {
    this.context = context;
    handles = new MethodHandle[slots];
  }

  /** Like {@link #bind}, but remembered in a slot. */
  final MethodHandle handle(int slot, String names, String trampoline, String descriptor) {
    context.ensureCurrent();
    MethodHandle handle = handles[slot];
    if (handle == null) {
      handle = bind(names, trampoline, descriptor);
      handles[slot] = handle;
    }
    return handle;
  }

  /**
   * A function of the system's GL, with this context current.
   *
   * @param names the function's name and aliases, with spaces between
   * @param trampoline a native of JOGL that calls C functions of this shape
   * @param descriptor that native's descriptor
   */
  final MethodHandle bind(String names, String trampoline, String descriptor) {
    context.ensureCurrent();
    MethodType type = MethodType.fromMethodDescriptorString(descriptor, null);
    List<String> candidates = List.of(names.split(" ", -1));
    for (String name : candidates) {
      long address = context.nativeContext().addressOf(name);
      if (address != 0) {
        return MethodHandles.insertArguments(
            context.driver().trampoline(trampoline, type), type.parameterCount() - 1, address);
      }
    }
    throw new GLException("the system's GL has no " + candidates.get(0));
  }

  /** Native calls throw nothing checked. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }

  /** Memory for a pointer that GL holds on to after the call. */
  abstract Memory keep(Pointer pointer);

  /** Comes before GL reads the vertex arrays. */
  abstract void refreshArrays();

  /** A lower bound of the bytes that an image takes under the pixel store. */
  abstract long imageBytes(int width, int height, int depth, int format, int type, boolean packing);
}
