package org.tepui.examples;

import static java.lang.Math.PI;
import static java.lang.Math.copySign;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static org.tepui.GL.GL_QUAD_STRIP;
import static org.tepui.GL.GL_TRIANGLE_FAN;

import java.util.function.DoubleFunction;
import org.tepui.GL;

/** Closed solids around the origin, with normals, their faces anticlockwise from outside. */
final class Shapes {
  private final GL gl;

  Shapes(GL gl) {
    this.gl = gl;
  }

  void sphere(double radius) {
    roundedCube(0, radius);
  }

  /** A ball pulled apart into eighths, each {@code flat} from the middle along every axis. */
  void roundedCube(double flat, double radius) {
    // Each quarter turn has 17 steps, as the step that bridges two eighths does not turn.
    for (int row = 0; row < 33; row++) {
      gl.glBegin(GL_QUAD_STRIP);
      for (int column = 0; column <= 68; column++) {
        cubeVertex(row + 1, column % 68, flat, radius);
        cubeVertex(row, column % 68, flat, radius);
      }
      gl.glEnd();
    }
    for (int row : new int[] {0, 33}) {
      gl.glBegin(GL_TRIANGLE_FAN);
      for (int quarter = 0; quarter < 4; quarter++) {
        cubeVertex(row, 17 * (row == 0 ? 3 - quarter : quarter), flat, radius);
      }
      gl.glEnd();
    }
  }

  private void cubeVertex(int row, int column, double flat, double radius) {
    int half = row / 17;
    int quarter = column / 17;
    double latitude = (row - half - 16) * PI / 32;
    double longitude = (column - quarter) * PI / 32;
    double middle = (quarter + 0.5) * PI / 2;
    double[] centre = {
      copySign(flat, cos(middle)), copySign(flat, sin(middle)), half == 0 ? -flat : flat
    };
    double[] normal = {
      cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)
    };
    vertex(centre, normal, radius);
  }

  /** Along the z axis. */
  void cylinder(double radius, double halfLength) {
    gl.glBegin(GL_QUAD_STRIP);
    for (int i = 0; i <= 64; i++) {
      double[] normal = {cos(i % 64 * PI / 32), sin(i % 64 * PI / 32), 0};
      vertex(new double[] {0, 0, halfLength}, normal, radius);
      vertex(new double[] {0, 0, -halfLength}, normal, radius);
    }
    gl.glEnd();
    for (int end = -1; end <= 1; end += 2) {
      gl.glNormal3d(0, 0, end);
      gl.glBegin(GL_TRIANGLE_FAN);
      for (int i = 0; i < 64; i++) {
        double angle = (end > 0 ? i : 63 - i) * PI / 32;
        gl.glVertex3d(radius * cos(angle), radius * sin(angle), end * halfLength);
      }
      gl.glEnd();
    }
  }

  /** Around the z axis. */
  void ring(double radius, double thickness) {
    tube(t -> new double[] {radius * cos(t), radius * sin(t), 0}, thickness);
  }

  /** A trefoil, about 1 in radius, that faces along the z axis. */
  void knot(double thickness) {
    tube(
        t ->
            new double[] {
              (sin(t) + 2 * sin(2 * t)) / 3, (2 * cos(2 * t) - cos(t)) / 3, sin(3 * t) / 3
            },
        thickness);
  }

  /** Around a curve that closes after 2 pi, and never heads along the z axis. */
  private void tube(DoubleFunction<double[]> curve, double thickness) {
    for (int step = 0; step < 240; step++) {
      gl.glBegin(GL_QUAD_STRIP);
      for (int around = 0; around <= 24; around++) {
        tubeVertex(curve, step * PI / 120, around % 24 * PI / 12, thickness);
        tubeVertex(curve, (step + 1) % 240 * PI / 120, around % 24 * PI / 12, thickness);
      }
      gl.glEnd();
    }
  }

  private void tubeVertex(DoubleFunction<double[]> curve, double t, double angle, double radius) {
    double[] here = curve.apply(t);
    double[] next = curve.apply(t + 1e-4);
    double run = StrictMath.hypot(next[0] - here[0], next[1] - here[1]);
    double x = (next[0] - here[0]) / run;
    double y = (next[1] - here[1]) / run;
    double climb = StrictMath.atan2(next[2] - here[2], run);
    double back = -sin(climb) * sin(angle);
    double[] normal = {
      y * cos(angle) + x * back, -x * cos(angle) + y * back, cos(climb) * sin(angle)
    };
    vertex(here, normal, radius);
  }

  private void vertex(double[] centre, double[] n, double radius) {
    gl.glNormal3d(n[0], n[1], n[2]);
    gl.glVertex3d(centre[0] + radius * n[0], centre[1] + radius * n[1], centre[2] + radius * n[2]);
  }
}
