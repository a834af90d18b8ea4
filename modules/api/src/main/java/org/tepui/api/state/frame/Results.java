package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Where a query puts its values, converted as section 6.1.2 of GL 2.1 prescribes. A topic
 * implements a family such as {@code glGetLight{fi}v} with one method, {@code glGetLight}, that
 * takes this in place of the last argument.
 */
public final class Results {
  private final @Nullable Buffer to;
  private int count;

  /** Into a buffer of booleans (bytes), ints, floats or doubles. */
  public Results(@Nullable Buffer to) {
    this.to = to;
  }

  public void put(boolean value) {
    put(value ? 1 : 0);
  }

  /** Integers or constants. */
  public void put(int... values) {
    Checks.holds("params", to, (long) count + values.length);
    for (int value : values) {
      next(value, value);
    }
  }

  /** Numbers, which an integer query rounds. */
  public void put(float... values) {
    Checks.holds("params", to, (long) count + values.length);
    for (float value : values) {
      next(value, round(value));
    }
  }

  /** Colours, normals or depths, whose range [-1, 1] an integer query spreads over all integers. */
  public void putNormalized(float... values) {
    Checks.holds("params", to, (long) count + values.length);
    for (float value : values) {
      next(value, (int) Math.floor((4294967295.0 * value - 1) / 2 + 0.5));
    }
  }

  /** A mask, which a floating-point query reads as unsigned. */
  public void putMask(int bits) {
    Checks.holds("params", to, count + 1L);
    next((double) Integer.toUnsignedLong(bits), bits);
  }

  /** Writes a string as {@code glGetShaderInfoLog} does: cut to fit, and ended with a zero. */
  public static void putString(
      String text, int bufSize, @Nullable IntBuffer length, @Nullable ByteBuffer to) {
    int room = to == null ? 0 : Math.min(bufSize, to.remaining());
    int written = Math.max(0, Math.min(text.length(), room - 1));
    if (to != null && room > 0) {
      to.put(to.position(), text.getBytes(StandardCharsets.ISO_8859_1), 0, written);
      to.put(to.position() + written, (byte) 0);
    }
    if (length != null) {
      new Results(length).put(written);
    }
  }

  /** The nearest integer, halves away from zero, saturating. */
  static int round(double value) {
    return (int) (value + Math.copySign(0.5, value));
  }

  private void next(double number, int integer) {
    if (to instanceof IntBuffer ints) {
      ints.put(ints.position() + count, integer);
    } else if (to instanceof FloatBuffer floats) {
      floats.put(floats.position() + count, (float) number);
    } else if (to instanceof DoubleBuffer doubles) {
      doubles.put(doubles.position() + count, number);
    } else if (to instanceof ByteBuffer booleans) {
      booleans.put(booleans.position() + count, (byte) (number != 0 ? GL_TRUE : GL_FALSE));
    }
    count++;
  }
}
