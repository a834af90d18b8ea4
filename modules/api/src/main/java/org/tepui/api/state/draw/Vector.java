package org.tepui.api.state.draw;

import java.util.Arrays;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/** A vector of floats in a program that is being built, or a matrix column by column. */
record Vector(Value... values) {
  /** The four components of an attribute. */
  static Vector attribute(Builder builder, int attribute) {
    Value[] values = new Value[4];
    for (int i = 0; i < 4; i++) {
      values[i] = builder.input(Slot.Kind.ATTRIBUTE.at(4 * attribute + i));
    }
    return new Vector(values);
  }

  static Vector constant(Builder builder, float x, float y, float z) {
    return new Vector(builder.constant(x), builder.constant(y), builder.constant(z));
  }

  Value get(int index) {
    return values[index];
  }

  /** The first three components. */
  Vector xyz() {
    return new Vector(values[0], values[1], values[2]);
  }

  Vector withW(Value w) {
    return new Vector(values[0], values[1], values[2], w);
  }

  Vector add(Vector other) {
    return combine(Op.ADD, other);
  }

  Vector sub(Vector other) {
    return combine(Op.SUB, other);
  }

  Vector mul(Vector other) {
    return combine(Op.MUL, other);
  }

  Vector scale(Value factor) {
    Value[] factors = new Value[values.length];
    Arrays.fill(factors, factor);
    return mul(new Vector(factors));
  }

  Vector negate() {
    return scale(values[0].like(-1));
  }

  Value dot(Vector other) {
    Value[] products = mul(other).values;
    Value sum = products[0];
    for (int i = 1; i < products.length; i++) {
      sum = sum.add(products[i]);
    }
    return sum;
  }

  Value length() {
    return dot(this).sqrt();
  }

  /** A zero vector stays zero. */
  Vector normalize() {
    return scale(Functions.inverseSqrt(dot(this).max(Float.MIN_NORMAL)));
  }

  /** This square matrix times a column, summed in the order of {@code ftransform()}. */
  Vector times(Vector column) {
    int size = column.values.length;
    Vector sum = column(0, size).scale(column.get(0));
    for (int i = 1; i < size; i++) {
      sum = sum.add(column(i, size).scale(column.get(i)));
    }
    return sum;
  }

  /** Writes vector {@code index} of a kind of output. */
  void output(Slot.Kind kind, int index) {
    for (int i = 0; i < values.length; i++) {
      values[i].builder().output(kind.at(4 * index + i), values[i]);
    }
  }

  private Vector column(int index, int size) {
    return new Vector(Arrays.copyOfRange(values, index * size, (index + 1) * size));
  }

  private Vector combine(Op op, Vector other) {
    Value[] result = new Value[values.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = values[i].builder().apply(op, values[i], other.values[i]);
    }
    return new Vector(result);
  }
}
