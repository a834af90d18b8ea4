package org.tepui.api.state.transform;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable 4x4 matrix, stored column by column. */
public final class Matrix {
  public static final Matrix IDENTITY = affine(1, 1, 1, 0, 0, 0);

  private final float[] m;
  private @Nullable Matrix inverse;

  /** Keeps the array. */
  Matrix(float... columns) {
    m = columns;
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
    times(right, product, 0);
    return new Matrix(product);
  }

  /** Writes the 16 elements of a product. */
  public void times(Matrix right, float[] to, int at) {
    float[] r = right.m;
    for (int c = 0; c < 16; c += 4) {
      combine(r[c], r[c + 1], r[c + 2], r[c + 3], to, at + c);
    }
  }

  /** This matrix times a translation. */
  Matrix translated(float x, float y, float z) {
    float[] product = m.clone();
    combine(x, y, z, 1, product, 12);
    return new Matrix(product);
  }

  /** This matrix times a scaling. */
  Matrix scaled(float x, float y, float z) {
    float[] product = m.clone();
    combine(x, 0, 0, 0, product, 0);
    combine(0, y, 0, 0, product, 4);
    combine(0, 0, z, 0, product, 8);
    return new Matrix(product);
  }

  /** This matrix times a rotation. An axis too short to have a direction changes nothing. */
  Matrix rotated(double degrees, double axisX, double axisY, double axisZ) {
    double length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
    if (!(length > 0)) {
      return this;
    }
    double x = axisX / length;
    double y = axisY / length;
    double z = axisZ / length;
    double s = StrictMath.sin(Math.toRadians(degrees));
    double c = StrictMath.cos(Math.toRadians(degrees));
    double k = 1 - c;
    float[] product = m.clone();
    direct(x * x * k + c, x * y * k + z * s, z * x * k - y * s, product, 0);
    direct(x * y * k - z * s, y * y * k + c, y * z * k + x * s, product, 4);
    direct(z * x * k + y * s, y * z * k - x * s, z * z * k + c, product, 8);
    return new Matrix(product);
  }

  /** This matrix times a column of four. */
  public float[] transform(float... vector) {
    float[] product = new float[4];
    combine(vector[0], vector[1], vector[2], vector[3], product, 0);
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
    float[] normals = new float[9];
    normalMatrix(normals, 0);
    return normals;
  }

  /** Writes the nine elements of {@link #normalMatrix()}, which need only part of the inverse. */
  public void normalMatrix(float[] to, int at) {
    double determinant = determinant();
    for (int column = 0; column < 3; column++) {
      for (int row = 0; row < 3; row++) {
        float identity = row == column ? 1 : 0;
        to[at++] = determinant == 0 ? identity : (float) (cofactor(row, column) / determinant);
      }
    }
  }

  /** The factor of GL_RESCALE_NORMAL. */
  public float normalScale() {
    float[] i = inverse().m;
    double squared = (double) i[2] * i[2] + (double) i[6] * i[6] + (double) i[10] * i[10];
    return squared > 0 ? (float) (1 / Math.sqrt(squared)) : 1;
  }

  private void direct(double x, double y, double z, float[] to, int at) {
    combine((float) x, (float) y, (float) z, 0, to, at);
  }

  /** Writes the sum of the columns, each times a weight. */
  private void combine(float x, float y, float z, float w, float[] to, int at) {
    for (int row = 0; row < 4; row++) {
      to[at + row] = m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row] * w;
    }
  }

  /** The transposed cofactors over the determinant. */
  private Matrix invert() {
    double determinant = determinant();
    if (determinant == 0) {
      return IDENTITY;
    }
    float[] result = new float[16];
    for (int i = 0; i < 16; i++) {
      result[i] = (float) (cofactor(i / 4, i % 4) / determinant);
    }
    return new Matrix(result);
  }

  /** By the bottom row, most of which is zero unless the matrix projects. */
  private double determinant() {
    double sum = 0;
    for (int column = 0; column < 4; column++) {
      float element = m[4 * column + 3];
      sum += element == 0 ? 0 : element * cofactor(3, column);
    }
    return sum;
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
