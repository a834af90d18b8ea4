package org.tepui.driver;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.DebugCallback;

/**
 * Reads the {@code Queue} of {@code queue.h}. The getters take the number of a word among the
 * arguments of the call that {@link #open} last opened.
 */
final class CallQueue {
  private static final int WORD = 8;

  // Byte offsets of the struct's fields.
  private static final int USED = 0;
  private static final int LIMIT = 4;
  static final int FIRST_CALL = 8;

  private final ByteBuffer memory;

  // Views for the arrays that travel in the queue. No call has more than one.
  private final ByteBuffer bytes;
  private final ShortBuffer shorts;
  private final IntBuffer ints;
  private final FloatBuffer floats;
  private final DoubleBuffer doubles;

  private int arguments;

  CallQueue(ByteBuffer memory) {
    this.memory = memory;
    bytes = memory.duplicate();
    shorts = memory.asShortBuffer();
    ints = memory.asIntBuffer();
    floats = memory.asFloatBuffer();
    doubles = memory.asDoubleBuffer();
  }

  /**
   * Makes C deliver each call as it is made, so that a message comes while its cause is running.
   */
  void stopDeferring() {
    memory.putInt(LIMIT, 0);
  }

  /**
   * Empties the queue, in case a callback makes calls, and returns the offset where its calls end.
   */
  int take() {
    int words = memory.getInt(USED);
    memory.putInt(USED, 0);
    return FIRST_CALL + WORD * words;
  }

  /** Turns to the call at an offset, and returns the number of its function. */
  int open(int call) {
    arguments = call + WORD;
    return memory.getInt(call);
  }

  /** The offset of the call after the open one. */
  int next() {
    return offset(memory.getInt(arguments - Integer.BYTES));
  }

  boolean getBoolean(int word) {
    return getInt(word) != 0;
  }

  byte getByte(int word) {
    return (byte) getInt(word);
  }

  short getShort(int word) {
    return (short) getInt(word);
  }

  int getInt(int word) {
    return memory.getInt(offset(word));
  }

  long getLong(int word) {
    return memory.getLong(offset(word));
  }

  float getFloat(int word) {
    return memory.getFloat(offset(word));
  }

  double getDouble(int word) {
    return memory.getDouble(offset(word));
  }

  /** A callback, whose user parameter is the next word. */
  @Nullable DebugCallback getListener(int word) {
    if (getLong(word) == 0) {
      return null;
    }
    stopDeferring();
    return new NativeCallback(getLong(word), getLong(word + 1));
  }

  ByteBuffer copiedByteBuffer(int word) {
    return bytes.position(offset(word));
  }

  ShortBuffer copiedShortBuffer(int word) {
    return shorts.position(offset(word) / Short.BYTES);
  }

  IntBuffer copiedIntBuffer(int word) {
    return ints.position(offset(word) / Integer.BYTES);
  }

  FloatBuffer copiedFloatBuffer(int word) {
    return floats.position(offset(word) / Float.BYTES);
  }

  DoubleBuffer copiedDoubleBuffer(int word) {
    return doubles.position(offset(word) / Double.BYTES);
  }

  private int offset(int word) {
    return arguments + WORD * word;
  }
}
