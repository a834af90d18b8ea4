package org.tepui.shader.glsl.builtin;

import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Value;

/** Linear algebra on rows of scalars. Matrices are stored by columns. */
final class Vectors {
  private Vectors() {}

  /** A component of an operand, where a scalar stands for all. */
  static Value at(Value[] operand, int index) {
    return operand[operand.length == 1 ? 0 : index];
  }

  static Value[] scalar(Value value) {
    return new Value[] {value};
  }

  /** Applies a binary operation to each pair of components. */
  static Value[] each(Op op, Value[] a, Value[] b) {
    Value[] result = new Value[Math.max(a.length, b.length)];
    for (int i = 0; i < result.length; i++) {
      result[i] = a[0].builder().apply(op, at(a, i), at(b, i));
    }
    return result;
  }

  static Value[] scale(Value[] vector, Value factor) {
    return each(Op.MUL, vector, scalar(factor));
  }

  /** Combines all components, from the left. */
  static Value reduce(Op op, Value[] vector) {
    Value result = vector[0];
    for (int i = 1; i < vector.length; i++) {
      result = result.builder().apply(op, result, vector[i]);
    }
    return result;
  }

  static Value dot(Value[] a, Value[] b) {
    return reduce(Op.ADD, each(Op.MUL, a, b));
  }

  static Value length(Value[] vector) {
    return vector.length == 1 ? vector[0].abs() : dot(vector, vector).sqrt();
  }

  static Value[] normalize(Value[] vector) {
    return scale(vector, vector[0].like(1).div(length(vector)));
  }

  static Value[] cross(Value[] a, Value[] b) {
    Value[] result = new Value[3];
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      result[i] = a[j].mul(b[k]).sub(b[j].mul(a[k]));
    }
    return result;
  }

  static Value[] faceForward(Value[] normal, Value[] incident, Value[] reference) {
    Value one = normal[0].like(1);
    return scale(normal, dot(reference, incident).lt(0).select(one, one.neg()));
  }

  static Value[] reflect(Value[] incident, Value[] normal) {
    return each(Op.SUB, incident, scale(normal, dot(normal, incident).mul(2)));
  }

  static Value[] refract(Value[] incident, Value[] normal, Value eta) {
    Value cosine = dot(normal, incident);
    Value one = eta.like(1);
    Value k = one.sub(eta.mul(eta).mul(one.sub(cosine.mul(cosine))));
    Value[] result =
        each(Op.SUB, scale(incident, eta), scale(normal, eta.mul(cosine).add(k.sqrt())));
    for (int i = 0; i < result.length; i++) {
      result[i] = k.lt(0).select(eta.like(0), result[i]);
    }
    return result;
  }

  /** The product of a matrix of {@code inner} columns and one of {@code inner} rows. */
  static Value[] multiply(Value[] left, Value[] right, int inner) {
    int rows = left.length / inner;
    Value[] result = new Value[rows * (right.length / inner)];
    for (int i = 0; i < result.length; i++) {
      int row = i % rows;
      int column = i / rows;
      result[i] = left[row].mul(right[column * inner]);
      for (int k = 1; k < inner; k++) {
        result[i] = result[i].add(left[k * rows + row].mul(right[column * inner + k]));
      }
    }
    return result;
  }

  static Value[] transpose(Value[] matrix, int columns) {
    int rows = matrix.length / columns;
    Value[] result = new Value[matrix.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = matrix[(i % columns) * rows + i / columns];
    }
    return result;
  }
}
