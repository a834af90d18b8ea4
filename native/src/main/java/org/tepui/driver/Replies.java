package org.tepui.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/** Turns the results of GL calls into the 64 bits that a thunk returns. */
final class Replies {
  /** C keeps the strings of {@code glGetString} for ever. There are only a handful. */
  private static final Map<String, ByteBuffer> STRINGS = new HashMap<>();

  private Replies() {}

  static long of(int value) {
    return value;
  }

  static long of(boolean value) {
    return value ? 1 : 0;
  }

  /** A mapping, which its buffer object keeps alive. */
  static long of(@Nullable ByteBuffer memory) {
    return memory == null ? 0 : Host.addressOf(memory) + memory.position();
  }

  static synchronized long of(@Nullable String text) {
    if (text == null) {
      return 0;
    }
    ByteBuffer copy = STRINGS.get(text);
    if (copy == null) {
      copy = ByteBuffer.allocateDirect(text.length() + 1).put(0, text.getBytes(ISO_8859_1));
      STRINGS.put(text, copy);
    }
    return of(copy);
  }

  /** Writes the answer of a pointer query, unless the query failed and gave none. */
  static void store(@Nullable Pointer answer, long address) {
    if (answer != null && address != 0) {
      Buffer memory = answer.buffer();
      Memory.putPointer(address, memory == null ? answer.offset() : Host.addressOf(memory.slice()));
    }
  }
}
