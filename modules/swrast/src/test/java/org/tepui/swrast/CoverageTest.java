package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Device.Simd;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Topology;

class CoverageTest {
  /** A power of two, so that window positions survive the trip through clip space exactly. */
  private static final int SIZE = 128;

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void trianglesThatShareEdgesTouchEachPixelOnce(@ForAll long seed) {
    Random random = new Random(seed);
    int cells = 1 + random.nextInt(random.nextBoolean() ? 6 : 90);
    // Coarse grids put vertices and edges exactly on pixel centres.
    double grid = random.nextBoolean() && cells < 16 ? 2 : 256;
    double step = (SIZE + 8.0) / cells;
    double[][][] points = new double[cells + 1][cells + 1][2];
    for (int i = 0; i <= cells; i++) {
      for (int j = 0; j <= cells; j++) {
        for (int axis = 0; axis < 2; axis++) {
          int k = axis == 0 ? i : j;
          double jitter = k == 0 || k == cells ? 0 : (random.nextDouble() - 0.5) * 0.35 * step;
          points[i][j][axis] = Math.rint((k * step - 4 + jitter) * grid) / grid;
        }
      }
    }
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < cells; i++) {
      for (int j = 0; j < cells; j++) {
        corners.addAll(List.of(points[i][j], points[i + 1][j], points[i + 1][j + 1]));
        corners.addAll(List.of(points[i][j], points[i][j + 1], points[i + 1][j + 1]));
      }
    }
    try (Canvas canvas = new Canvas(SIZE, SIZE, 1, 2, Simd.OFF)) {
      canvas.countTouches();
      canvas.drawAt(Topology.TRIANGLES, corners.stream().flatMapToDouble(Arrays::stream).toArray());
      assertThat(Arrays.stream(canvas.stencil()).distinct()).containsExactly(1);
    }
  }

  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void clippedTrianglesThatShareEdgesTouchEachSampleOnce(@ForAll long seed) {
    Random random = new Random(seed);
    int spokes = 5 + random.nextInt(12);
    double[] fan = new double[2 * (spokes + 2)];
    fan[0] = random.nextDouble() * SIZE;
    fan[1] = random.nextDouble() * SIZE;
    for (int i = 0; i < spokes; i++) {
      double angle = (i + random.nextDouble() * 0.5) * 2 * Math.PI / spokes;
      double radius = 1000 * Math.pow(3000, random.nextDouble());
      fan[2 + 2 * i] = fan[0] + radius * Math.cos(angle);
      fan[3 + 2 * i] = fan[1] + radius * Math.sin(angle);
    }
    System.arraycopy(fan, 2, fan, fan.length - 2, 2);
    try (Canvas canvas = new Canvas(SIZE, SIZE, 4, 1, Simd.OFF)) {
      canvas.multisample();
      // Drawing twice undoes itself, so a missed or doubled sample darkens its pixel.
      canvas.blend = new Blend(Blend.Function.REPLACE, Blend.Function.REPLACE, 0b0110, 0xF);
      canvas.drawAt(Topology.TRIANGLE_FAN, fan);
      assertThat(Arrays.stream(canvas.read(canvas.color)).distinct()).containsExactly(-1);
    }
  }

  @Property(tries = 600, seed = "3", shrinking = ShrinkingMode.OFF)
  void aTriangleCoversThePixelsWhoseCentresAreInsideIt(@ForAll long seed) {
    Random random = new Random(seed);
    int spread = 256 << random.nextInt(14);
    int grid = random.nextBoolean() ? 128 : 1;
    long[] v = new long[6];
    int[] centre = {random.nextInt(SIZE * 256), random.nextInt(SIZE * 256)};
    for (int i = 0; i < 6; i++) {
      v[i] = (long) ((centre[i % 2] + random.nextInt(2 * spread) - spread) / grid) * grid;
    }
    int[] expected = new int[SIZE * SIZE];
    int margin = random.nextBoolean() ? 0 : random.nextInt(SIZE / 2);
    Rect scissor = new Rect(margin, margin / 2, SIZE - 2 * margin, SIZE - margin);
    for (int y = scissor.y(); y < scissor.y() + scissor.height(); y++) {
      for (int x = scissor.x(); x < scissor.x() + scissor.width(); x++) {
        expected[y * SIZE + x] = inside(v, x * 256 + 128, y * 256 + 128) ? 1 : 0;
      }
    }
    try (Canvas canvas = new Canvas(SIZE, SIZE)) {
      canvas.scissor = scissor;
      canvas.countTouches();
      canvas.drawAt(Topology.TRIANGLES, Arrays.stream(v).mapToDouble(x -> x / 256.0).toArray());
      assertThat(Arrays.mismatch(canvas.stencil(), expected)).isEqualTo(-1);
    }
  }

  /** A centre on an edge counts as lying a hair to the right of it, and a finer hair above. */
  private static boolean inside(long[] v, long x, long y) {
    int signs = 0;
    for (int i = 0; i < 6; i += 2) {
      long dx = v[(i + 2) % 6] - v[i];
      long dy = v[(i + 3) % 6] - v[i + 1];
      long side = dx * (y - v[i + 1]) - dy * (x - v[i]);
      signs += Long.signum(side != 0 ? side : dy != 0 ? -dy : dx);
    }
    return Math.abs(signs) == 3;
  }

  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
  void connectedLinesDrawOnePixelInEachColumn(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> points = new ArrayList<>();
    double y = SIZE / 2.0;
    for (double x = -3, step; x < SIZE + 12; x += step) {
      points.add(new double[] {x, y});
      step = 0.1 + 9 * random.nextDouble();
      y += (random.nextDouble() - 0.5) * step;
    }
    if (random.nextBoolean()) {
      Collections.reverse(points);
    }
    try (Canvas canvas = new Canvas(SIZE, SIZE)) {
      canvas.countTouches();
      canvas.drawAt(Topology.LINE_STRIP, points.stream().flatMapToDouble(Arrays::stream).toArray());
      int[] touches = canvas.stencil();
      int[] columns = new int[SIZE];
      for (int i = 0; i < touches.length; i++) {
        columns[i % SIZE] += touches[i];
      }
      assertThat(columns).containsOnly(1);
    }
  }

  @Example
  void verticesThatAreNotFiniteDrawNothing() {
    try (Canvas canvas = new Canvas(SIZE, SIZE)) {
      canvas.countTouches();
      for (Topology topology : List.of(Topology.TRIANGLES, Topology.LINES)) {
        canvas.drawAt(topology, Double.NaN, 0, 90, 0, 0, 90);
        canvas.drawAt(topology, 0, Double.POSITIVE_INFINITY, 90, 0, 0, 90);
      }
      assertThat(canvas.stencil()).containsOnly(0);
    }
  }
}
