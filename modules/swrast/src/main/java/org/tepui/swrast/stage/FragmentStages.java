package org.tepui.swrast.stage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Program;
import org.tepui.swrast.kernel.Kernel;

/**
 * The kernels that one kind of primitive goes through after rasterization, in order. A stage with
 * nothing to do is null.
 *
 * @param earlyTests the depth and stencil tests, where shading cannot change their outcome; or what
 *     of them is safe
 * @param lateTests the same tests, where it can
 * @param outputs one for each of the state's colours
 * @param countsEarly whether the surviving samples are known before shading
 * @param inQuads whether shading takes derivatives, and so needs whole quads
 */
public record FragmentStages(
    @Nullable Kernel earlyTests,
    @Nullable Kernel interpolation,
    @Nullable Kernel shading,
    @Nullable Kernel discard,
    @Nullable Kernel lateTests,
    List<Kernel> outputs,
    boolean countsEarly,
    boolean inQuads) {

  static FragmentStages compile(
      PipelineState state, PrimitiveKind kind, VertexLayout layout, Shading shading) {
    boolean discards = shading.writes(Shading.KEPT);
    boolean late =
        shading.writes(Shading.DEPTH)
            || shading.writes(Shading.STENCIL)
            || (discards && (state.tests().writeDepth() || state.writesStencil()));
    boolean narrows = !state.colors().isEmpty() || state.counts();
    Kernel tests =
        state.usesDepth() || state.usesStencil()
            ? Kernel.overPieces(DepthStencil.of(state, shading, narrows))
            : null;
    List<Kernel> outputs = new ArrayList<>();
    for (PipelineState.ColorOutput color : state.colors()) {
      outputs.add(Kernel.overPieces(Blending.of(state.blend(), color)));
    }
    Program hidden = late ? DepthStencil.rejectHidden(state, shading) : null;
    return new FragmentStages(
        !late ? tests : hidden == null ? null : Kernel.overPieces(hidden),
        shading.inputs().isEmpty()
            ? null
            : Kernel.overPieces(Interpolation.of(state, kind, layout, shading)),
        shading.program().outputs().isEmpty() ? null : Kernel.overLanes(shading.program()),
        discards ? Kernel.overPieces(DepthStencil.keepOnlySurvivors()) : null,
        late ? tests : null,
        outputs,
        !late && !discards,
        shading.takesDerivatives());
  }
}
