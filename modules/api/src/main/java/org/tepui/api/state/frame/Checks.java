package org.tepui.api.state.frame;

import java.nio.Buffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;

/** Checks of arguments that many entry points share. Each throws a {@link GlError}. */
public final class Checks {
  /** The longest array that every JVM can make. */
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Checks() {}

  public static void notNegative(String argument, long value) {
    if (value < 0) {
      throw GlError.invalidValue(argument, value, "0 or more");
    }
  }

  public static void positive(String argument, double value) {
    if (!(value > 0)) {
      throw GlError.invalidValue(argument, value, "more than 0");
    }
  }

  /** Both ends are allowed. */
  public static void inRange(String argument, long value, long low, long high) {
    if (value < low || value > high) {
      throw GlError.invalidValue(argument, value, low + " to " + high);
    }
  }

  /** Both ends are allowed, and a NaN is not. */
  public static void inRange(String argument, float value, float low, float high) {
    if (!(value >= low && value <= high)) {
      String range = high == Float.POSITIVE_INFINITY ? low + " or more" : low + " to " + high;
      throw GlError.invalidValue(argument, value, range);
    }
  }

  /** The index of a constant such as {@code GL_LIGHT3} in its run of {@code count}. */
  public static int indexFrom(String argument, int value, int first, int count) {
    if (value < first || value >= first + count) {
      throw GlError.invalidEnum(
          argument, value, Constants.name(first) + " to " + Constants.name(first + count - 1));
    }
    return value - first;
  }

  /** Checks that a buffer has {@code count} elements from its position. */
  public static void holds(String argument, @Nullable Buffer buffer, long count) {
    holds(argument, buffer == null ? 0 : buffer.remaining(), count, "values");
  }

  /** Checks that a pointer has this many bytes of client memory. */
  public static void holds(String argument, Pointer memory, long bytes) {
    holds(argument, memory.size(), bytes, "bytes");
  }

  /** Checks that an array has {@code count} elements. */
  public static void holds(String argument, Object @Nullable [] array, long count) {
    holds(argument, array == null ? 0 : array.length, count, "values");
  }

  private static void holds(String argument, long size, long needed, String unit) {
    if (size < needed) {
      throw GlError.tooShort(argument, size + " " + unit, needed);
    }
  }

  /** Checks that a buffer, if there is one, can take results. */
  public static void writable(String argument, @Nullable Buffer buffer) {
    writable(argument, buffer != null && buffer.isReadOnly());
  }

  public static void writable(String argument, Pointer memory) {
    writable(argument, memory.isReadOnly());
  }

  private static void writable(String argument, boolean readOnly) {
    if (readOnly) {
      throw GlError.invalidOperation(argument + " is a read-only buffer; the call writes to it");
    }
  }

  /** A new array, or GL_OUT_OF_MEMORY if none can be so long. */
  public static byte[] allocate(long bytes) {
    if (bytes > MAX_ARRAY) {
      throw GlError.outOfMemory("it needs " + bytes + " bytes; the limit is " + MAX_ARRAY);
    }
    return new byte[(int) bytes];
  }

  /** Clamps to [0, 1], as GL does with its clamped types; a NaN gives 0. */
  public static float saturate(double value) {
    return value > 0 ? (float) Math.min(value, 1) : 0;
  }
}
