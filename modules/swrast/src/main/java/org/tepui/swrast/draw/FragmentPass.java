package org.tepui.swrast.draw;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.SampleCounter;
import org.tepui.swrast.kernel.Fuse;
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

  /** One for each stage that has a kernel. */
  public final Kernel.@Nullable Bound[] kernels;

  public final int @Nullable [] polygonStipple;
  public final int sampleMask;

  /** The most that any of the kernels needs. */
  public final int registers;

  public final PrimitiveKind kind;
  public final PrimitiveLayout.Parts parts;
  public final Rasterizer.Polygons polygons;

  /** Bit 0 if front faces take the polygon offset, and bit 1 if back faces do. */
  public final int offsetFaces;

  final long evenVaryings;
  private final @Nullable SampleCounter counter;

  FragmentPass(
      Pipeline pipeline,
      PrimitiveKind kind,
      long evenVaryings,
      DrawState draw,
      int[][] tables,
      Fuse fuse) {
    this.kind = kind;
    this.evenVaryings = evenVaryings;
    state = pipeline.state();
    stages = pipeline.fragment(kind, evenVaryings);
    kernels = new Kernel.Bound[stages.stages().size()];
    int most = 0;
    for (int i = 0; i < kernels.length; i++) {
      Kernel kernel = stages.stages().get(i).kernel();
      if (kernel != null) {
        Kernel.Bound bound = kernel.bind(tables, fuse, null);
        most = Math.max(most, bound.registers());
        kernels[i] = bound;
      }
    }
    registers = most;
    counter = draw.counter();
    sampleMask = state.multisampled() ? draw.values().sampleMask() : -1;
    polygons = draw.rasterizer().polygons();
    polygonStipple = kind == PrimitiveKind.POLYGON ? polygons.stipple() : null;
    offsetFaces = (polygons.front().offset() ? 1 : 0) | (polygons.back().offset() ? 2 : 0);
    parts = stages.parts();
  }

  public void count(int samples) {
    Objects.requireNonNull(counter).add(samples);
  }
}
