package org.tepui.swrast.draw;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.SampleCounter;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.stage.FragmentStages;
import org.tepui.swrast.stage.Pipeline;
import org.tepui.swrast.stage.PipelineState;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.PrimitiveLayout;

/**
 * {@link FragmentStages} bound to the tables of a draw, or of several that differ only in geometry.
 */
public final class FragmentPass implements Pass {
  public final PipelineState state;
  public final FragmentStages stages;
  public final Kernel.@Nullable Bound earlyTests;
  public final Kernel.@Nullable Bound interpolation;
  public final Kernel.@Nullable Bound shading;
  public final Kernel.@Nullable Bound discard;
  public final Kernel.@Nullable Bound lateTests;
  public final Kernel.Bound[] outputs;
  public final @Nullable SampleCounter counter;
  public final int @Nullable [] polygonStipple;
  public final int sampleMask;

  /** The length of its primitives' records, up to their edges. */
  public final int primitiveWords;

  FragmentPass(Pipeline pipeline, PrimitiveKind kind, DrawState draw, int[][] tables) {
    state = pipeline.state();
    stages = pipeline.fragment(kind);
    earlyTests = bind(stages.earlyTests(), tables);
    interpolation = bind(stages.interpolation(), tables);
    shading = bind(stages.shading(), tables);
    discard = bind(stages.discard(), tables);
    lateTests = bind(stages.lateTests(), tables);
    outputs = new Kernel.Bound[stages.outputs().size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = stages.outputs().get(i).bind(tables);
    }
    counter = draw.counter();
    sampleMask = state.multisampled() ? draw.values().sampleMask() : -1;
    if (kind == PrimitiveKind.POLYGON) {
      polygonStipple = draw.rasterizer().polygons().stipple();
      primitiveWords =
          interpolation == null ? PrimitiveLayout.UNSHADED_WORDS : PrimitiveLayout.POLYGON_WORDS;
    } else {
      polygonStipple = null;
      primitiveWords = PrimitiveLayout.POINT_OR_LINE_WORDS;
    }
  }

  /** Whether coverage is the same for all of a pixel's samples, and comes from the edges alone. */
  public boolean hasPlainCoverage() {
    return !state.multisampled() && polygonStipple == null;
  }

  private static Kernel.@Nullable Bound bind(@Nullable Kernel kernel, int[][] tables) {
    return kernel == null ? null : kernel.bind(tables);
  }
}
