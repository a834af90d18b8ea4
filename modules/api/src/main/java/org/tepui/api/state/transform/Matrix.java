package org.tepui.api.state.transform;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable 4x4 matrix, stored column by column. */
public final class Matrix {
  public static final Matrix IDENTITY = scaling(1, 1, 1);

  private final float[] m;
  private @Nullable Matrix inverse;

  /** Keeps the array. */
  Matrix(float... columns) {
    m = columns;
  }

  static Matrix scaling(float x, float y, float z) {
    return affine(x, y, z, 0, 0, 0);
  }

  static Matrix translation(float x, float y, float z) {
    return affine(1, 1, 1, x, y, z);
  }

  /** An axis too short to have a direction gives the identity. */
  static Matrix rotation(double degrees, double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (!(length > 0)) {
      return IDENTITY;
    }
    double[] axis = {x / length, y / length, z / length};
    double sin = StrictMath.sin(Math.toRadians(degrees));
    double cos = StrictMath.cos(Math.toRadians(degrees));
    float[] m = IDENTITY.m.clone();
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      double symmetric = axis[i] * axis[j] * (1 - cos);
      double skew = axis[(i + 2) % 3] * sin;
      m[5 * i] = (float) (axis[i] * axis[i] * (1 - cos) + cos);
      m[4 * i + j] = (float) (symmetric + skew);
      m[4 * j + i] = (float) (symmetric - skew);
    }
    return new Matrix(m);
  }

  static Matrix ortho(double l, double r, double b, double t, double n, double f) {
    return affine(
        2 / (r - l),
        2 / (t - b),
        2 / (n - f),
        (r + l) / (l - r),
        (t + b) / (b - t),
        (f + n) / (n - f));
  }

  static Matrix frustum(double l, double r, double b, double t, double n, double f) {
    float[] m = new float[16];
    m[0] = (float) (2 * n / (r - l));
    m[5] = (float) (2 * n / (t - b));
    m[8] = (float) ((r + l) / (r - l));
    m[9] = (float) ((t + b) / (t - b));
    m[10] = (float) ((f + n) / (n - f));
    m[11] = -1;
    m[14] = (float) (2 * f * n / (n - f));
    return new Matrix(m);
  }

  private static Matrix affine(double sx, double sy, double sz, double tx, double ty, double tz) {
    float[] m = new float[16];
    m[0] = (float) sx;
    m[5] = (float) sy;
    m[10] = (float) sz;
    m[12] = (float) tx;
    m[13] = (float) ty;
    m[14] = (float) tz;
    m[15] = 1;
    return new Matrix(m);
  }

  /** The 16 elements, column by column, in an array that must not be changed. */
  public float[] columns() {
    return m;
  }

  public boolean isIdentity() {
    return Arrays.equals(m, IDENTITY.m);
  }

  public Matrix times(Matrix right) {
    float[] product = new float[16];
    for (int column = 0; column < 16; column += 4) {
      multiply(right.m, column, product);
    }
    return new Matrix(product);
  }

  /** This matrix times a column of four. */
  public float[] transform(float... vector) {
    float[] product = new float[4];
    multiply(vector, 0, product);
    return product;
  }

  /** A plane's equation in the space that this matrix leads to. */
  public float[] transformPlane(float[] plane) {
    return inverse().transpose().transform(plane);
  }

  public Matrix transpose() {
    float[] transposed = new float[16];
    for (int i = 0; i < 16; i++) {
      transposed[i] = m[i % 4 * 4 + i / 4];
    }
    return new Matrix(transposed);
  }

  /** GL leaves the inverse of a singular matrix undefined; here it is the identity. */
  public Matrix inverse() {
    if (inverse == null) {
      inverse = invert();
    }
    return inverse;
  }

  /** The 3x3 matrix that transforms normals, column by column. */
  public float[] normalMatrix() {
    float[] i = inverse().m;
    return new float[] {i[0], i[4], i[8], i[1], i[5], i[9], i[2], i[6], i[10]};
  }

  /** The factor of GL_RESCALE_NORMAL. */
  public float normalScale() {
    float[] i = inverse().m;
    double squared = (double) i[2] * i[2] + (double) i[6] * i[6] + (double) i[10] * i[10];
    return squared > 0 ? (float) (1 / Math.sqrt(squared)) : 1;
  }

  private void multiply(float[] columns, int at, float[] to) {
    for (int row = 0; row < 4; row++) {
      to[at + row] =
          m[row] * columns[at]
              + m[4 + row] * columns[at + 1]
              + m[8 + row] * columns[at + 2]
              + m[12 + row] * columns[at + 3];
    }
  }

  /** The transposed cofactors over the determinant. */
  private Matrix invert() {
    double[] adjugate = new double[16];
    for (int i = 0; i < 16; i++) {
      adjugate[i] = cofactor(i / 4, i % 4);
    }
    double determinant =
        m[0] * adjugate[0] + m[1] * adjugate[4] + m[2] * adjugate[8] + m[3] * adjugate[12];
    if (determinant == 0) {
      return IDENTITY;
    }
    float[] result = new float[16];
    for (int i = 0; i < 16; i++) {
      result[i] = (float) (adjugate[i] / determinant);
    }
    return new Matrix(result);
  }

  /** Taking the other rows and columns in cyclic order leaves only the chequered sign to apply. */
  private double cofactor(int row, int column) {
    int r0 = (row + 1) & 3;
    int r1 = (row + 2) & 3;
    int r2 = (row + 3) & 3;
    int c0 = (4 * column + 4) & 15;
    int c1 = (4 * column + 8) & 15;
    int c2 = (4 * column + 12) & 15;
    double minor =
        m[c0 + r0] * minor(c1, c2, r1, r2)
            - m[c1 + r0] * minor(c0, c2, r1, r2)
            + m[c2 + r0] * minor(c0, c1, r1, r2);
    return ((row + column) & 1) == 0 ? minor : -minor;
  }

  private double minor(int left, int right, int top, int bottom) {
    return (double) m[left + top] * m[right + bottom] - (double) m[right + top] * m[left + bottom];
  }
}
