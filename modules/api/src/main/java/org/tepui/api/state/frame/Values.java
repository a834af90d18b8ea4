package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The last argument of a family such as {@code glLight{fi}[v]}, converted as GL prescribes. A topic
 * implements the whole family with one method, {@code glLight}, that takes this in its place.
 */
public final class Values {
  private final @Nullable Buffer values;
  private final boolean scalar;
  private final double value;

  private Values(@Nullable Buffer values, boolean scalar, double value) {
    this.values = values;
    this.scalar = scalar;
    this.value = value;
  }

  /** Over a buffer of ints, floats or doubles. */
  public static Values of(@Nullable Buffer values) {
    return new Values(values, false, 0);
  }

  public static Values of(double value) {
    return new Values(null, true, value);
  }

  public float number() {
    return (float) first();
  }

  /** An integer or a constant; a float is rounded. */
  public int integer() {
    return Results.round(first());
  }

  public boolean flag() {
    return first() != 0;
  }

  /** A new array of {@code count} numbers. The scalar forms raise GL_INVALID_ENUM for several. */
  public float[] numbers(int count) {
    require(count);
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = (float) get(i);
    }
    return numbers;
  }

  /** Four numbers, not clamped; integers map to [-1, 1]. */
  public float[] color() {
    float[] color = numbers(4);
    for (int i = 0; i < 4 && values instanceof IntBuffer; i++) {
      color[i] = (float) ((2 * get(i) + 1) / 4294967295.0);
    }
    return color;
  }

  private double first() {
    require(1);
    return get(0);
  }

  private void require(int count) {
    if (!scalar) {
      Checks.holds("params", values, count);
    } else if (count > 1) {
      throw new GlError(
          GL_INVALID_ENUM, "pname has " + count + " values; expected a parameter that has one");
    }
  }

  private double get(int i) {
    if (scalar) {
      return value;
    } else if (values instanceof IntBuffer ints) {
      return ints.get(ints.position() + i);
    } else if (values instanceof FloatBuffer floats) {
      return floats.get(floats.position() + i);
    }
    DoubleBuffer doubles = (DoubleBuffer) Objects.requireNonNull(values);
    return doubles.get(doubles.position() + i);
  }
}
