package org.tepui.swrast.draw;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.SampleCounter;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.stage.FragmentStages;
import org.tepui.swrast.stage.Pipeline;
import org.tepui.swrast.stage.PipelineState;
import org.tepui.swrast.stage.PrimitiveKind;

/**
 * {@link FragmentStages} bound to the tables of a draw, or of several that differ only in geometry.
 */
public final class FragmentPass implements Pass {
  public final PipelineState state;
  public final FragmentStages stages;

  /** One for each stage that has a kernel. */
  public final Kernel.@Nullable Bound[] kernels;

  public final int @Nullable [] polygonStipple;
  public final int sampleMask;

  /** The most that any of the kernels needs. */
  public final int registers;

  /** The length of its primitives' records, up to their edges. */
  public final int primitiveWords;

  private final @Nullable SampleCounter counter;

  FragmentPass(Pipeline pipeline, PrimitiveKind kind, DrawState draw, int[][] tables) {
    state = pipeline.state();
    stages = pipeline.fragment(kind);
    kernels = new Kernel.Bound[stages.stages().size()];
    int most = 0;
    for (int i = 0; i < kernels.length; i++) {
      Kernel kernel = stages.stages().get(i).kernel();
      if (kernel != null) {
        Kernel.Bound bound = kernel.bind(tables);
        most = Math.max(most, bound.registers());
        kernels[i] = bound;
      }
    }
    registers = most;
    counter = draw.counter();
    sampleMask = state.multisampled() ? draw.values().sampleMask() : -1;
    polygonStipple = kind == PrimitiveKind.POLYGON ? draw.rasterizer().polygons().stipple() : null;
    primitiveWords = stages.primitiveWords();
  }

  /** Whether coverage is the same for all of a pixel's samples, and comes from the edges alone. */
  public boolean hasPlainCoverage() {
    return !state.multisampled() && polygonStipple == null;
  }

  public void count(int samples) {
    Objects.requireNonNull(counter).add(samples);
  }

  boolean wasEndless() {
    for (Kernel.Bound kernel : kernels) {
      if (kernel != null && kernel.isEndless()) {
        return true;
      }
    }
    return false;
  }
}
