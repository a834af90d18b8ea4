package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Topology;

class BlendingTest {
  @Property(tries = 300, seed = "7", shrinking = ShrinkingMode.OFF)
  void blendingIsWithinOneStepOfTheSpecificationsFormula(
      @ForAll Blend.Equation equation, @ForAll long seed) {
    Random random = new Random(seed);
    Blend.Factor[] factors = Blend.Factor.values();
    var rgb =
        new Blend.Function(equation, factors[random.nextInt(15)], factors[random.nextInt(14)]);
    var alpha =
        random.nextBoolean()
            ? rgb
            : new Blend.Function(Blend.Equation.ADD, rgb.destination(), rgb.source());
    int source = random.nextInt();
    int constant = random.nextInt();
    int[] stored = random.ints(16).toArray();
    int[] result = drawOver(stored, source, new Blend(rgb, alpha, Blend.COPY, 0xF), constant);
    for (int i = 0; i < stored.length; i++) {
      for (int c = 0; c < 4; c++) {
        Blend.Function function = c < 3 ? rgb : alpha;
        double s = channel(source, c);
        double d = channel(stored[i], c);
        double ws = s * factor(function.source(), c, source, stored[i], constant);
        double wd = d * factor(function.destination(), c, source, stored[i], constant);
        double exact =
            switch (function.equation()) {
              case ADD -> Math.min(1, ws + wd);
              case SUBTRACT -> Math.max(0, ws - wd);
              case REVERSE_SUBTRACT -> Math.max(0, wd - ws);
              case MIN -> Math.min(s, d);
              case MAX -> Math.max(s, d);
            };
        assertThat(channel(result[i], c)).isCloseTo(exact, within(1 / 255.0));
      }
    }
  }

  private static int[] drawOver(int[] stored, int source, Blend blend, int constant) {
    try (Canvas canvas = new Canvas(4, 4)) {
      canvas.renderer.write(canvas.color, canvas.area, stored, 0, 4);
      canvas.blend = blend;
      var stencil = FragmentValues.DEFAULT.front();
      canvas.values = new FragmentValues(0, stencil, stencil, constant, -1);
      float[] triangle = new float[3 * Canvas.VERTEX_FLOATS];
      for (int v = 0; v < 3; v++) {
        int at = v * Canvas.VERTEX_FLOATS;
        triangle[at] = v == 1 ? 4 : -1;
        triangle[at + 1] = v == 2 ? 4 : -1;
        triangle[at + 3] = 1;
        for (int c = 0; c < 4; c++) {
          triangle[at + 4 + c] = (float) channel(source, c);
        }
      }
      canvas.draw(Topology.TRIANGLES, triangle);
      return canvas.read(canvas.color);
    }
  }

  private static double factor(Blend.Factor factor, int c, int source, int stored, int constant) {
    String name = factor.name();
    if (factor == Blend.Factor.SRC_ALPHA_SATURATE) {
      return c == 3 ? 1 : Math.min(channel(source, 3), 1 - channel(stored, 3));
    }
    int color =
        name.contains("SRC")
            ? source
            : name.contains("DST") ? stored : name.contains("CONSTANT") ? constant : 0;
    double value = channel(color, name.endsWith("ALPHA") ? 3 : c);
    return name.startsWith("ONE") ? 1 - value : value;
  }

  private static double channel(int word, int c) {
    return (word >>> (8 * c) & 0xFF) / 255.0;
  }
}
