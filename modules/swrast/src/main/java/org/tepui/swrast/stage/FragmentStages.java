package org.tepui.swrast.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Inliner;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.Kernel;

/**
 * What one kind of primitive goes through once it is cut into pieces, in order. A stage with
 * nothing to do is left out.
 *
 * @param early how many stages come before pieces are given lanes to be shaded in
 * @param edges how many edges a primitive has; the first stage tests them
 * @param inQuads whether shading takes derivatives, and so needs whole quads
 */
public record FragmentStages(
    List<Stage> stages, int early, int edges, PrimitiveLayout.Parts parts, boolean inQuads) {
  /** Shading of up to so many operations costs less than giving its pieces lanes. */
  private static final int CHEAP = 48;

  /** What a stage does, which decides what it is run over. */
  public enum Role {
    /** The tests of each sample: against the edges, the stencil and the depth. */
    TEST,
    /** Counts the samples that are left; it has no kernel. */
    COUNT,
    INTERPOLATE,
    SHADE,
    /** Takes away the samples that shading dropped. */
    DISCARD,
    /** Blends and writes each sample of one colour buffer; if shading is cheap, does that too. */
    OUTPUT
  }

  /**
   * One stage.
   *
   * @param target for an output, the position of its buffer among the targets' colours
   */
  public record Stage(Role role, @Nullable Kernel kernel, int target) {}

  static FragmentStages compile(PipelineState state, Interpolation inputs, Shading shading) {
    boolean discards = shading.writes(Shading.KEPT);
    boolean testsWait =
        shading.writes(Shading.DEPTH)
            || shading.writes(Shading.STENCIL)
            || (discards && (state.tests().writeDepth() || state.writesStencil()));
    boolean countWaits = testsWait || discards;
    int edges = state.edges(inputs.kind());

    List<Stage> stages = new ArrayList<>();
    Program first =
        testsWait
            ? DepthStencil.rejectHidden(state, shading, edges > 0)
            : DepthStencil.of(state, shading, edges > 0);
    if (!first.outputs().isEmpty()) {
      stages.add(new Stage(Role.TEST, Kernel.overPieces(first, edges), 0));
    }
    addCount(stages, state.counts() && !countWaits);
    boolean inPlace = !countWaits && isShadedInPlace(state, shading);
    if (inPlace) {
      PipelineState.ColorOutput color = state.colors().get(0);
      add(stages, Role.OUTPUT, shadeAndBlend(state, inputs, shading, color), color.target());
    }
    int early = stages.size();
    if (!inPlace) {
      add(stages, Role.INTERPOLATE, inputs.toRegisters(shading), 0);
      add(stages, Role.SHADE, shading.program(), 0);
      add(stages, Role.DISCARD, discards ? DepthStencil.keepOnlySurvivors() : null, 0);
      add(stages, Role.TEST, testsWait ? DepthStencil.of(state, shading, false) : null, 0);
      addCount(stages, state.counts() && countWaits);
      for (PipelineState.ColorOutput color : state.colors()) {
        Builder b = new Builder();
        Blending.emit(state.blend(), color, b.input(Shading.color(color.output())));
        add(stages, Role.OUTPUT, b.build(), color.target());
      }
    }
    return new FragmentStages(
        stages, early, edges, inputs.partsFor(shading), shading.takesDerivatives());
  }

  private static boolean isShadedInPlace(PipelineState state, Shading shading) {
    return state.colors().size() == 1
        && !state.multisampled()
        && Kernel.operationsForPieces(shading.program()) <= CHEAP;
  }

  private static Program shadeAndBlend(
      PipelineState state, Interpolation inputs, Shading shading, PipelineState.ColorOutput color) {
    Builder b = new Builder();
    Map<Port, Value> outputs =
        Inliner.inline(
            shading.program(),
            b,
            register -> inputs.valueOf(b, shading.inputIn(register)),
            lookup -> List.of());
    Value source = Objects.requireNonNull(outputs.get(Shading.color(color.output())));
    Blending.emit(state.blend(), color, source);
    return b.build();
  }

  private static void add(List<Stage> stages, Role role, @Nullable Program program, int target) {
    if (program != null && !program.outputs().isEmpty()) {
      Kernel kernel =
          role == Role.SHADE ? Kernel.overLanes(program) : Kernel.overPieces(program, 0);
      stages.add(new Stage(role, kernel, target));
    }
  }

  private static void addCount(List<Stage> stages, boolean wanted) {
    if (wanted) {
      stages.add(new Stage(Role.COUNT, null, 0));
    }
  }
}
