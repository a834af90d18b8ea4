package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Sampler.Filter;
import org.tepui.api.pipe.Sampler.Wrap;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.api.pipe.Topology;

/** Expected values are the formulas of sections 3.8.7 and 3.8.8 of OpenGL 2.1, in doubles. */
class SamplingTest {
  private static final int SIZE = 16;

  @Property(tries = 200, seed = "8", shrinking = ShrinkingMode.OFF)
  void filtersAndWrapsFollowTheSpecification(
      @ForAll Filter filter, @ForAll Wrap wrapS, @ForAll Wrap wrapT, @ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(9);
    int height = 1 + random.nextInt(9);
    int[] texels = random.ints((long) width * height).toArray();
    int border = random.nextInt();
    // Whole 64ths of a texel, away from texel boundaries, so that weights are exact in 8 bits.
    double u = (2 * random.nextInt(-96 * width, 96 * width) + 1) / 64.0;
    double v = (2 * random.nextInt(-96 * height, 96 * height) + 1) / 64.0;
    try (Canvas canvas = new Canvas(SIZE, SIZE)) {
      var sampler =
          new Sampler(
              Sampler.Shape.PLANE,
              filter,
              Sampler.Mipmap.NONE,
              filter,
              wrapS,
              wrapT,
              wrapT,
              null,
              Sampler.Swizzle.IDENTITY);
      int color =
          draw(
              canvas,
              new Texture(sampler, List.of(canvas.image(width, height, texels)), border, 0, 0, 0),
              u / width,
              v / height,
              0);
      for (int shift = 0; shift < 32; shift += 8) {
        double expected = 0;
        for (Tap x : taps(u, width, wrapS, filter)) {
          for (Tap y : taps(v, height, wrapT, filter)) {
            boolean inside = x.texel >= 0 && x.texel < width && y.texel >= 0 && y.texel < height;
            expected +=
                x.weight
                    * y.weight
                    * ((inside ? texels[y.texel * width + x.texel] : border) >>> shift & 255);
          }
        }
        assertThat((double) (color >>> shift & 255)).isCloseTo(expected, within(1.0));
      }
    }
  }

  @Property(tries = 30, seed = "9", shrinking = ShrinkingMode.OFF)
  void theLevelIsTheLogarithmOfTheScalePlusTheBiasWithinItsLimits(@ForAll long seed) {
    Random random = new Random(seed);
    int scale = random.nextInt(-2, 7);
    float bias = random.nextInt(-4, 5) / 4f;
    float minLod = random.nextInt(-1, 2);
    float maxLod = random.nextInt(2, 8);
    try (Canvas canvas = new Canvas(SIZE, SIZE)) {
      List<Image> levels = new ArrayList<>();
      for (int level = 0; level <= 4; level++) {
        int[] texels = new int[(16 >> level) * (16 >> level)];
        Arrays.fill(texels, 60 * level);
        levels.add(canvas.image(16 >> level, 16 >> level, texels));
      }
      var sampler =
          new Sampler(
              Sampler.Shape.PLANE,
              Filter.NEAREST,
              Sampler.Mipmap.LINEAR,
              Filter.LINEAR,
              Wrap.REPEAT,
              Wrap.REPEAT,
              Wrap.REPEAT,
              null,
              Sampler.Swizzle.IDENTITY);
      int color =
          draw(
              canvas,
              new Texture(sampler, levels, 0, bias, minLod, maxLod),
              0,
              0,
              Math.scalb(1.0, scale));
      double lod = Math.max(minLod, Math.min(scale + bias, maxLod));
      assertThat(color).isEqualTo((int) (60 * Math.max(0, Math.min(lod, 4))));
    }
  }

  private record Tap(int texel, double weight) {}

  private static List<Tap> taps(double coordinate, int size, Wrap wrap, Filter filter) {
    double u = wrap == Wrap.CLAMP ? Math.max(0, Math.min(coordinate, size)) : coordinate;
    if (filter == Filter.NEAREST) {
      return List.of(
          new Tap(
              wrap((int) Math.floor(u), size, wrap == Wrap.CLAMP ? Wrap.CLAMP_TO_EDGE : wrap), 1));
    }
    int low = (int) Math.floor(u - 0.5);
    double weight = u - 0.5 - low;
    return List.of(
        new Tap(wrap(low, size, wrap), 1 - weight), new Tap(wrap(low + 1, size, wrap), weight));
  }

  private static int wrap(int texel, int size, Wrap wrap) {
    int inTwo = Math.floorMod(texel, 2 * size);
    return switch (wrap) {
      case REPEAT -> Math.floorMod(texel, size);
      case MIRRORED_REPEAT -> inTwo < size ? inTwo : 2 * size - 1 - inTwo;
      case CLAMP_TO_EDGE -> Math.max(0, Math.min(texel, size - 1));
      case CLAMP, CLAMP_TO_BORDER -> texel;
    };
  }

  /** Fills the canvas with coordinates from s, t to s + span, t + span, and returns one pixel. */
  private static int draw(Canvas canvas, Texture texture, double s, double t, double span) {
    canvas.fragment = new Shader(Canvas.TEXTURED, new int[0], List.of(texture));
    float[] strip = new float[4 * Canvas.VERTEX_FLOATS];
    Arrays.fill(strip, 1);
    for (int corner = 0; corner < 4; corner++) {
      int at = corner * Canvas.VERTEX_FLOATS;
      strip[at] = 2 * (corner & 1) - 1;
      strip[at + 1] = 2 * (corner >> 1) - 1;
      strip[at + 8] = (float) (s + span * (corner & 1));
      strip[at + 9] = (float) (t + span * (corner >> 1));
    }
    canvas.draw(Topology.TRIANGLE_STRIP, strip);
    return canvas.read(canvas.color)[5 * SIZE + 3];
  }
}
