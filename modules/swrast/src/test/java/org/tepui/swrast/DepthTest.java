package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Stencil;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rasterizer.Face;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Topology;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Slot.Kind;
import org.tepui.swrast.texture.Depths;

/** Depth is a plane in fixed point, whose sums wrap. */
class DepthTest {
  private static final int SIZE = 256;
  private static final int UNTOUCHED = 123;

  @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
  void aTriangleHasTheDepthOfItsPlaneToWithinOneStep(@ForAll long seed) {
    double[] v = randomTriangle(new Random(seed));
    double area = (v[3] - v[0]) * (v[7] - v[1]) - (v[6] - v[0]) * (v[4] - v[1]);

    int[] depths = depthsOf(canvas(), Topology.TRIANGLES, v);

    double worst = 0;
    for (int i = 0; i < depths.length; i++) {
      double x = i % SIZE + 0.5 - v[0];
      double y = Math.floorDiv(i, SIZE) + 0.5 - v[1];
      double b = (x * (v[7] - v[1]) - (v[6] - v[0]) * y) / area;
      double c = ((v[3] - v[0]) * y - x * (v[4] - v[1])) / area;
      double exact = (v[2] + b * (v[5] - v[2]) + c * (v[8] - v[2])) * Depths.MAX;
      worst = depths[i] == UNTOUCHED ? worst : Math.max(worst, Math.abs(depths[i] - exact));
    }
    assertThat(worst).isLessThan(1.01);
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void aShaderThatWritesItsOwnDepthChangesNothing(@ForAll long seed) {
    double[] v = randomTriangle(new Random(seed));
    Builder b = new Builder();
    b.output(Kind.FRAG_DEPTH.at(0), b.input(Kind.FRAG_COORD.at(2)));
    Canvas copying = canvas();
    copying.fragment = new Shader(b.build(), new int[0], List.of());

    assertThat(depthsOf(copying, Topology.TRIANGLES, v))
        .isEqualTo(depthsOf(canvas(), Topology.TRIANGLES, v));
  }

  @Example
  void anyOffsetEndsAtTheNearOrFarPlane() {
    for (float units : new float[] {-1e30f, 1e30f}) {
      Canvas canvas = canvas();
      Face face = new Face(Rasterizer.Mode.FILL, true);
      Rasterizer.Polygons polygons = new Rasterizer.Polygons(false, face, face, 0, units, null);
      canvas.rasterizer = withParts(Rasterizer.Lines.DEFAULT, polygons);

      int[] depths = depthsOf(canvas, Topology.TRIANGLES, 0, 0, 0, 200, 0, 1, 0, 200, 1);

      assertThat(depths).containsOnly(UNTOUCHED, units < 0 ? 0 : Depths.MAX);
    }
  }

  @Example
  void aWideLineThatIsSeenAlmostEndOnDoesNotWrapRound() {
    Canvas canvas = canvas();
    var wide = new Rasterizer.Lines(101, false, Rasterizer.Lines.SOLID, 1);
    canvas.rasterizer = withParts(wide, Rasterizer.Polygons.DEFAULT);

    int[] depths = depthsOf(canvas, Topology.LINES, 100.5, 100.5, 0, 102.5, 102.25, 1);

    int[] column = new int[101];
    Arrays.setAll(column, i -> depths[(50 + i) * SIZE + 100]);
    assertThat(column).doesNotContain(UNTOUCHED).isSorted();
    assertThat(column[50] / (double) Depths.MAX).isCloseTo(0.25, within(0.25));
  }

  /** Window x, y and z of each vertex, on grids that the trip through clip space keeps exact. */
  private static double[] randomTriangle(Random random) {
    double[] v = new double[9];
    for (int axis = 0; axis < 2; axis++) {
      int spread = 256 << random.nextInt(12);
      for (int i = axis; i < v.length; i += 3) {
        v[i] = (SIZE * 128 + random.nextInt(-spread, spread)) / 256.0;
      }
    }
    for (int i = 2; i < v.length; i += 3) {
      v[i] = random.nextInt(1025) / 1024.0;
    }
    return v;
  }

  private static Rasterizer withParts(Rasterizer.Lines lines, Rasterizer.Polygons polygons) {
    return new Rasterizer(Rasterizer.Points.DEFAULT, lines, polygons, false, false, false);
  }

  private static Canvas canvas() {
    Canvas canvas = new Canvas(SIZE, SIZE);
    canvas.renderer.clear(canvas.targets, canvas.area, new Clear(0, 0, UNTOUCHED, true, 0, 0));
    canvas.tests =
        new FragmentTests(
            Compare.ALWAYS, false, false, Stencil.OFF, Stencil.OFF, Compare.ALWAYS, true);
    return canvas;
  }

  private static int[] depthsOf(Canvas canvas, Topology topology, double... xyz) {
    float[] vertices = new float[xyz.length / 3 * Canvas.VERTEX_FLOATS];
    Arrays.fill(vertices, 1);
    for (int i = 0; i < xyz.length; i++) {
      vertices[i / 3 * Canvas.VERTEX_FLOATS + i % 3] =
          (float) (2 * xyz[i] / (i % 3 < 2 ? SIZE : 1) - 1);
    }
    try (canvas) {
      canvas.draw(topology, vertices);
      return canvas.read(canvas.depthStencil);
    }
  }
}
