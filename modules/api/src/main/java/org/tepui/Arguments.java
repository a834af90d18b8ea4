package org.tepui;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/** Conversions between the arrays of pointers that {@link GL} takes and those of a backend. */
final class Arguments {
  private Arguments() {}

  // A null array counts as empty, which GL reports if the call needs more.

  static Pointer[] pointers(@Nullable Buffer @Nullable [] buffers) {
    return buffers == null
        ? new Pointer[0]
        : Arrays.stream(buffers).map(Pointer::to).toArray(Pointer[]::new);
  }

  static Pointer[] pointers(long @Nullable [] offsets) {
    return offsets == null
        ? new Pointer[0]
        : Arrays.stream(offsets).mapToObj(Pointer::at).toArray(Pointer[]::new);
  }

  /** Room for a query to put a pointer, if the caller's array has any. */
  static Pointer[] room(@Nullable Object array) {
    return new Pointer[array == null ? 0 : Math.min(Array.getLength(array), 1)];
  }

  /** Hands over what a query found; it finds nothing when it raises an error. */
  static void store(Pointer[] found, @Nullable Buffer[] to) {
    if (found.length > 0 && found[0] != null) {
      to[0] = found[0].buffer();
    }
  }

  static void store(Pointer[] found, long[] to) {
    if (found.length > 0 && found[0] != null) {
      to[0] = found[0].offset();
    }
  }
}
