package org.tepui.api.state.history;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Action;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.SampleCounter;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Viewport;

/**
 * The state of a draw, cut to one pixel and altered for a measurement. Trials that are equal give
 * the same result.
 */
record Trial(
    Shader vertex,
    Viewport viewport,
    Rasterizer rasterizer,
    Shader fragment,
    FragmentTests tests,
    Blend blend,
    FragmentValues values,
    int samples) {

  private static final float[] NO_PLANES = {};

  /** Sets every bit, whatever the fragment's colour. */
  private static final Blend MARK =
      new Blend(Blend.Function.REPLACE, Blend.Function.REPLACE, 0xF, 0xF);

  /** The draw as it is, but for its scissor box. */
  static Trial of(DrawState real, Pixel pixel) {
    return new Trial(
        real.vertex(),
        viewport(real, pixel, Stage.DEPTH_TEST),
        real.rasterizer(),
        real.fragment(),
        real.tests(),
        real.blend(),
        real.values(),
        real.targets().samples());
  }

  /**
   * The draw with every stage after {@code last} switched off. It sets all bits of the colour where
   * a sample gets through, and writes nothing else.
   */
  static Trial through(Stage last, DrawState real, Rig rig) {
    FragmentValues values = real.values();
    return new Trial(
        last.isAtLeast(Stage.DEPTH_CLIP) ? real.vertex() : rig.shaders().flattened(real.vertex()),
        viewport(real, rig.pixel(), last),
        rasterizer(real.rasterizer(), last),
        last.isAtLeast(Stage.SHADER) ? real.fragment() : rig.shaders().bare(real.fragment()),
        tests(real.tests(), last),
        MARK,
        new FragmentValues(
            values.alphaReference(),
            values.front(),
            values.back(),
            values.blendColor(),
            last.isAtLeast(Stage.SAMPLE_COVERAGE) ? values.sampleMask() : -1),
        real.targets().samples());
  }

  /** The same, but storing the colour of this shader. */
  Trial storing(Shader shader) {
    return new Trial(vertex, viewport, rasterizer, shader, tests, Blend.OFF, values, samples);
  }

  /** The same, but with other tests, and neither write masks nor sample coverage. */
  Trial testing(FragmentTests other) {
    return new Trial(
        vertex, viewport, rasterizer, fragment, other, blend, FragmentValues.DEFAULT, samples);
  }

  DrawState state(Targets targets, @Nullable SampleCounter counter) {
    return new DrawState(
        vertex, viewport, rasterizer, fragment, tests, blend, values, targets, counter);
  }

  private static Viewport viewport(DrawState real, Pixel pixel, Stage last) {
    Viewport view = real.viewport();
    boolean hasPlanes = last.isAtLeast(Stage.USER_CLIP) && view.clipPlanes().length > 0;
    return new Viewport(
        view.area(),
        view.near(),
        view.far(),
        last.isAtLeast(Stage.SCISSOR) ? pixel.area().intersect(view.scissor()) : pixel.area(),
        hasPlanes ? view.clipPlanes() : NO_PLANES);
  }

  private static Rasterizer rasterizer(Rasterizer real, Stage last) {
    Rasterizer.Polygons polygons = real.polygons();
    boolean culls = last.isAtLeast(Stage.CULLING);
    boolean stipples = last.isAtLeast(Stage.STIPPLE);
    return new Rasterizer(
        real.points(),
        stipples ? real.lines() : withPattern(real.lines(), Rasterizer.Lines.SOLID),
        new Rasterizer.Polygons(
            polygons.frontIsClockwise(),
            culls ? polygons.front() : unculled(polygons.front(), polygons.back()),
            culls ? polygons.back() : unculled(polygons.back(), polygons.front()),
            polygons.offsetFactor(),
            polygons.offsetUnits(),
            stipples ? polygons.stipple() : null),
        real.flatColors(),
        real.twoSidedColors(),
        real.multisample());
  }

  static Rasterizer.Lines withPattern(Rasterizer.Lines lines, int pattern) {
    return new Rasterizer.Lines(lines.width(), lines.smooth(), pattern, lines.stippleFactor());
  }

  /** The renderer is not told the mode of a culled face, so it takes that of the other. */
  private static Rasterizer.Face unculled(Rasterizer.Face face, Rasterizer.Face other) {
    if (face.mode() != Rasterizer.Mode.CULL) {
      return face;
    }
    return other.mode() != Rasterizer.Mode.CULL ? other : Rasterizer.Face.FILLED;
  }

  private static FragmentTests tests(FragmentTests real, Stage last) {
    boolean stencil = last.isAtLeast(Stage.STENCIL_TEST);
    return new FragmentTests(
        last.isAtLeast(Stage.ALPHA_TEST) ? real.alpha() : Compare.ALWAYS,
        last.isAtLeast(Stage.ALPHA_TO_COVERAGE) && real.alphaToCoverage(),
        last.isAtLeast(Stage.SHADER) && real.alphaToOne(),
        stencil ? keeping(real.front()) : FragmentTests.Stencil.OFF,
        stencil ? keeping(real.back()) : FragmentTests.Stencil.OFF,
        last.isAtLeast(Stage.DEPTH_TEST) ? real.depth() : Compare.ALWAYS,
        false);
  }

  private static FragmentTests.Stencil keeping(FragmentTests.Stencil face) {
    return new FragmentTests.Stencil(face.test(), Action.KEEP, Action.KEEP, Action.KEEP);
  }
}
