package org.tepui.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The C program's memory, by address. Wrapping an address through JNI costs hundreds of
 * nanoseconds, so each gigabyte of the address space is wrapped once, and buffers are sliced from
 * that.
 */
final class Memory {
  /** No process has memory below this address, so such a pointer can only be an offset. */
  static final long FIRST_ADDRESS = 4096;

  private static final int WINDOW_BITS = 30;
  private static final int WINDOW_STEP = 1 << WINDOW_BITS;
  private static final int POINTER_BYTES = System.getProperty("os.arch").contains("64") ? 8 : 4;

  /** Twice as long as the step between windows, so that a step's worth follows every address. */
  private record Window(long base, ByteBuffer bytes) {}

  /** A direct-mapped cache. Threads may race on it, as its entries are immutable. */
  private static final @Nullable Window[] WINDOWS = new Window[64];

  private Memory() {}

  /** The memory from an address on, whose real end only the program knows. Empty for NULL. */
  static ByteBuffer from(long address) {
    return address == 0 ? ByteBuffer.allocate(0) : at(address, WINDOW_STEP);
  }

  static ByteBuffer at(long address, int bytes) {
    if (bytes > WINDOW_STEP) {
      return Host.wrap(address, bytes).order(ByteOrder.nativeOrder());
    }
    return window(address).slice(offset(address), bytes).order(ByteOrder.nativeOrder());
  }

  /** Does what {@code at(address, length).get} does, without allocating. */
  static void copy(long address, byte[] to, int offset, int length) {
    if (length > WINDOW_STEP) {
      at(address, length).get(to, offset, length);
    } else {
      window(address).get(offset(address), to, offset, length);
    }
  }

  /** An element of a C array of pointers. */
  static long pointer(long array, int index) {
    ByteBuffer element = at(array + (long) index * POINTER_BYTES, POINTER_BYTES);
    return POINTER_BYTES == 8 ? element.getLong() : Integer.toUnsignedLong(element.getInt());
  }

  static void putPointer(long address, long value) {
    ByteBuffer element = at(address, POINTER_BYTES);
    if (POINTER_BYTES == 8) {
      element.putLong(value);
    } else {
      element.putInt((int) value);
    }
  }

  /** A string with one character for each byte. A negative length means that a zero ends it. */
  static String string(long address, int length) {
    if (address == 0) {
      return "";
    }
    ByteBuffer memory = from(address);
    int count = Math.max(length, 0);
    while (length < 0 && memory.get(count) != 0) {
      count++;
    }
    byte[] bytes = new byte[count];
    memory.get(bytes);
    return new String(bytes, ISO_8859_1);
  }

  /** An array of strings, all null if it is NULL. The array of their lengths is optional. */
  static @Nullable String[] strings(long array, int count, long lengths) {
    @Nullable String[] strings = new String[Math.max(count, 0)];
    for (int i = 0; array != 0 && i < count; i++) {
      long address = pointer(array, i);
      if (address != 0) {
        strings[i] = string(address, lengths == 0 ? -1 : from(lengths).getInt(4 * i));
      }
    }
    return strings;
  }

  private static ByteBuffer window(long address) {
    long base = address - offset(address);
    int slot = (int) (address >>> WINDOW_BITS) & (WINDOWS.length - 1);
    Window window = WINDOWS[slot];
    if (window == null || window.base != base) {
      window = new Window(base, Host.wrap(base, Integer.MAX_VALUE));
      WINDOWS[slot] = window;
    }
    return window.bytes;
  }

  private static int offset(long address) {
    return (int) address & (WINDOW_STEP - 1);
  }
}
