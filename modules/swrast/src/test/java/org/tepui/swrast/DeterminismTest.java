package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.Device.Simd;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.api.pipe.Topology;

@Tag("vectors")
class DeterminismTest {
  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void threadsAndSimdChangeNoBit(@ForAll long seed) {
    assertThat(Canvas.DEVICE.vectorBits()).isPositive();
    int[][] reference = render(seed, 1, Simd.OFF);
    assertThat(Arrays.stream(reference[0]).distinct().count()).isGreaterThan(10);
    assertThat(Arrays.deepEquals(render(seed, 5, Simd.OFF), reference)).isTrue();
    assertThat(Arrays.deepEquals(render(seed, 2, Simd.ON), reference)).isTrue();
    assertThat(Arrays.deepEquals(render(seed, 3, Simd.AUTO), reference)).isTrue();
  }

  private static int[][] render(long seed, int threads, Simd simd) {
    Random random = new Random(seed);
    try (Canvas canvas = new Canvas(133, 71, random.nextInt(4) == 0 ? 4 : 1, threads, simd)) {
      canvas.draw(Topology.TRIANGLES, vertices(random, 12, 1.5f));
      for (int draw = 0; draw < 5; draw++) {
        randomizeState(canvas, random);
        boolean many = random.nextInt(5) == 0;
        Topology topology = many ? Topology.TRIANGLES : pick(random, Topology.values());
        canvas.draw(topology, many ? vertices(random, 4500, 0.02f) : vertices(random, 8, 1));
      }
      return new int[][] {canvas.read(canvas.color), canvas.read(canvas.depthStencil)};
    }
  }

  private static void randomizeState(Canvas canvas, Random r) {
    Rasterizer.Face back = new Rasterizer.Face(pick(r, Rasterizer.Mode.values()), r.nextBoolean());
    canvas.rasterizer =
        new Rasterizer(
            new Rasterizer.Points(
                1 + 8 * r.nextFloat(), false, 1, 64, r.nextBoolean(), r.nextBoolean(), 1, true),
            new Rasterizer.Lines(
                1 + 3 * r.nextFloat(), r.nextBoolean(), r.nextBoolean() ? 0xFFFF : 0x3F07, 2),
            new Rasterizer.Polygons(r.nextBoolean(), Rasterizer.Face.FILLED, back, 1, 2, null),
            r.nextInt(4) == 0,
            false,
            true);
    canvas.tests =
        new FragmentTests(
            r.nextBoolean() ? Compare.ALWAYS : Compare.GREATER,
            r.nextInt(4) == 0,
            false,
            stencil(r),
            stencil(r),
            pick(r, new Compare[] {Compare.LESS, Compare.GEQUAL, Compare.ALWAYS}),
            r.nextBoolean());
    var stencil = new FragmentValues.Stencil(r.nextInt(3), 0x7F, r.nextInt(256));
    canvas.values =
        new FragmentValues(0.2f, stencil, FragmentValues.DEFAULT.back(), r.nextInt(), -1);
    canvas.blend =
        r.nextInt(3) == 0
            ? Blend.OFF
            : new Blend(function(r), function(r), Blend.COPY, 0xF ^ r.nextInt(2));
    canvas.fragment =
        r.nextBoolean()
            ? new Shader(Canvas.COLORED, new int[0], List.of())
            : new Shader(Canvas.TEXTURED, new int[0], List.of(texture(canvas, r)));
  }

  private static FragmentTests.Stencil stencil(Random r) {
    FragmentTests.Action[] actions = FragmentTests.Action.values();
    Compare test = r.nextBoolean() ? Compare.ALWAYS : pick(r, Compare.values());
    return new FragmentTests.Stencil(test, pick(r, actions), pick(r, actions), pick(r, actions));
  }

  private static Blend.Function function(Random r) {
    return new Blend.Function(
        pick(r, Blend.Equation.values()),
        pick(r, Blend.Factor.values()),
        pick(r, Blend.Factor.values()));
  }

  private static Texture texture(Canvas canvas, Random r) {
    List<Image> levels = new ArrayList<>();
    for (int size = 13; size > 0; size /= 2) {
      levels.add(canvas.image(size, size, r.ints((long) size * size).toArray()));
    }
    Sampler.Filter[] filters = Sampler.Filter.values();
    Sampler.Wrap[] wraps = Sampler.Wrap.values();
    var sampler =
        new Sampler(
            Sampler.Shape.PLANE,
            pick(r, filters),
            pick(r, Sampler.Mipmap.values()),
            pick(r, filters),
            pick(r, wraps),
            pick(r, wraps),
            pick(r, wraps),
            null,
            Sampler.Swizzle.IDENTITY);
    return new Texture(sampler, levels, r.nextInt(), 0, -1000, 1000);
  }

  /** Groups of three near one another, some of them outside the view and some behind the eye. */
  private static float[] vertices(Random r, int count, float spread) {
    float[] floats = new float[count * Canvas.VERTEX_FLOATS];
    float[] centre = new float[3];
    for (int i = 0; i < count; i++) {
      int at = i * Canvas.VERTEX_FLOATS;
      float w = 1 + spread * r.nextFloat(-1, 1);
      for (int axis = 0; axis < 3; axis++) {
        centre[axis] = i % 3 == 0 ? r.nextFloat(-1, 1) : centre[axis];
        floats[at + axis] = centre[axis] + spread * r.nextFloat(-1, 1);
      }
      floats[at + 3] = w;
      for (int k = 4; k < Canvas.VERTEX_FLOATS; k++) {
        floats[at + k] = k < 8 ? r.nextFloat() : r.nextFloat(-4, 4);
      }
    }
    return floats;
  }

  private static <T> T pick(Random random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
