package org.tepui.swrast.stage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Program;
import org.tepui.swrast.kernel.Kernel;

/**
 * What one kind of primitive goes through after rasterization, in order. A stage with nothing to do
 * is left out.
 *
 * @param early how many stages come before pieces are given lanes to be shaded in
 * @param primitiveWords how much of the {@link PrimitiveLayout} the stages read
 * @param inQuads whether shading takes derivatives, and so needs whole quads
 */
public record FragmentStages(List<Stage> stages, int early, int primitiveWords, boolean inQuads) {
  /** What a stage does, which decides what it is run over. */
  public enum Role {
    /** The depth and stencil tests of each sample. */
    TEST,
    /** Counts the samples that are left; it has no kernel. */
    COUNT,
    INTERPOLATE,
    SHADE,
    /** Takes away the samples that shading dropped. */
    DISCARD,
    /** Blends and writes each sample of one colour buffer. */
    OUTPUT
  }

  /**
   * One stage.
   *
   * @param target for an output, the position of its buffer among the targets' colours
   */
  public record Stage(Role role, @Nullable Kernel kernel, int target) {}

  static FragmentStages compile(
      PipelineState state, PrimitiveKind kind, VertexLayout layout, Shading shading) {
    boolean discards = shading.writes(Shading.KEPT);
    boolean testsWait =
        shading.writes(Shading.DEPTH)
            || shading.writes(Shading.STENCIL)
            || (discards && (state.tests().writeDepth() || state.writesStencil()));
    boolean countWaits = testsWait || discards;
    Program tests = DepthStencil.of(state, shading);
    List<Stage> stages = new ArrayList<>();
    add(stages, Role.TEST, testsWait ? DepthStencil.rejectHidden(state, shading) : tests, 0);
    addCount(stages, state.counts() && !countWaits);
    int early = stages.size();
    add(stages, Role.INTERPOLATE, Interpolation.of(state, kind, layout, shading), 0);
    add(stages, Role.SHADE, shading.program(), 0);
    add(stages, Role.DISCARD, discards ? DepthStencil.keepOnlySurvivors() : null, 0);
    add(stages, Role.TEST, testsWait ? tests : null, 0);
    addCount(stages, state.counts() && countWaits);
    for (PipelineState.ColorOutput color : state.colors()) {
      add(stages, Role.OUTPUT, Blending.of(state.blend(), color), color.target());
    }
    return new FragmentStages(
        stages,
        early,
        Interpolation.primitiveWords(state, kind, shading),
        shading.takesDerivatives());
  }

  private static void add(List<Stage> stages, Role role, @Nullable Program program, int target) {
    if (program != null && !program.outputs().isEmpty()) {
      stages.add(
          new Stage(
              role,
              role == Role.SHADE ? Kernel.overLanes(program) : Kernel.overPieces(program),
              target));
    }
  }

  private static void addCount(List<Stage> stages, boolean wanted) {
    if (wanted) {
      stages.add(new Stage(Role.COUNT, null, 0));
    }
  }
}
