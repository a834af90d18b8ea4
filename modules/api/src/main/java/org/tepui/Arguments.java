package org.tepui;

import java.nio.Buffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/** Conversions between the arrays of pointers that {@link GL} takes and those of a backend. */
final class Arguments {
  private Arguments() {}

  static Pointer[] pointers(@Nullable Buffer[] buffers) {
    return Arrays.stream(buffers).map(Pointer::to).toArray(Pointer[]::new);
  }

  static Pointer[] pointers(long[] offsets) {
    return Arrays.stream(offsets).mapToObj(Pointer::at).toArray(Pointer[]::new);
  }

  /** Hands over what a query found; it finds nothing when it raises an error. */
  static void store(@Nullable Pointer found, @Nullable Buffer[] to) {
    if (found != null) {
      to[0] = found.buffer();
    }
  }

  static void store(@Nullable Pointer found, long[] to) {
    if (found != null) {
      to[0] = found.offset();
    }
  }
}
