package org.tepui.compare;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/**
 * Memory for the system's GL to write into, where the program's own holds the software's result. A
 * typed buffer starts as a copy of that result, so that what the system leaves alone is equal.
 */
final class Scratch {
  /** For a result whose length the table does not know. The longest is an evaluator's points. */
  static final int ALL = 30 * 30 * 4;

  /** The system may give a longer list than the software, as of compressed formats. */
  private static final int ROOM = 256;

  private Scratch() {}

  static @Nullable IntBuffer scratch(@Nullable IntBuffer ours, int length) {
    return ours == null
        ? null
        : IntBuffer.allocate(room(length)).put(0, ours, ours.position(), used(ours, length));
  }

  static @Nullable FloatBuffer scratch(@Nullable FloatBuffer ours, int length) {
    return ours == null
        ? null
        : FloatBuffer.allocate(room(length)).put(0, ours, ours.position(), used(ours, length));
  }

  static @Nullable DoubleBuffer scratch(@Nullable DoubleBuffer ours, int length) {
    return ours == null
        ? null
        : DoubleBuffer.allocate(room(length)).put(0, ours, ours.position(), used(ours, length));
  }

  static @Nullable ByteBuffer scratch(@Nullable ByteBuffer ours, int length) {
    return ours == null
        ? null
        : ByteBuffer.allocate(room(length)).put(0, ours, ours.position(), used(ours, length));
  }

  /** Pixels are compared by the frame, so this only has to be large enough. */
  static Pointer scratch(Pointer ours, int length) {
    return ours.isOffset() ? ours : Pointer.to(new byte[room(Math.toIntExact(ours.size()))]);
  }

  static Pointer[] scratch(Pointer[] ours, int length) {
    return new Pointer[ours.length];
  }

  /** The value of an element of any of these buffers. */
  static double element(Buffer buffer, int index) {
    int at = buffer.position() + index;
    if (buffer instanceof IntBuffer ints) {
      return ints.get(at);
    } else if (buffer instanceof FloatBuffer floats) {
      return floats.get(at);
    }
    return buffer instanceof DoubleBuffer doubles ? doubles.get(at) : ((ByteBuffer) buffer).get(at);
  }

  private static int room(int length) {
    return Math.max(length, ROOM);
  }

  private static int used(Buffer ours, int length) {
    return Math.max(0, Math.min(length, ours.remaining()));
  }
}
