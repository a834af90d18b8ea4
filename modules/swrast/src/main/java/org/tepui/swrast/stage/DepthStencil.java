package org.tepui.swrast.stage;

import java.util.Map;
import java.util.function.Function;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Action;
import org.tepui.api.pipe.FragmentTests.Stencil;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Ports;
import org.tepui.swrast.texture.Depths;

/** The stencil and depth tests of one sample (sections 4.1.5 and 4.1.6). */
final class DepthStencil {
  private static final Port DEPTH = new Ports.Pixels(PieceTable.DEPTH);
  private static final int STENCIL_SHIFT = 24;

  private static final Map<Action, Integer> STEPS =
      Map.of(Action.KEEP, 0, Action.INCR_WRAP, 1, Action.DECR_WRAP, -1);

  private final Builder b = new Builder();
  private final PieceView piece = new PieceView(b);
  private final FragmentTests tests;
  private final Shading shading;
  private final boolean multisampled;
  private final Port stencilPort;
  private final Value stored;

  private DepthStencil(PipelineState state, Shading shading) {
    this.tests = state.tests();
    this.shading = shading;
    multisampled = state.multisampled();
    stencilPort = state.packedDepthStencil() ? DEPTH : new Ports.Pixels(PieceTable.STENCIL);
    stored = b.input(stencilPort).ushr(STENCIL_SHIFT);
  }

  /** {@code afterEdges} says that the kernel will have edges, whose verdict has to be passed on. */
  static Program of(PipelineState state, Shading shading, boolean afterEdges) {
    DepthStencil stage = new DepthStencil(state, shading);
    Value passes = stage.testAndUpdate();
    boolean wanted = !state.colors().isEmpty() || state.counts();
    return wanted ? stage.keep(passes, afterEdges) : stage.b.build();
  }

  /**
   * For tests that must wait for shading: takes away what is sure to fail them, and writes nothing.
   * That takes a failure that has no effect, and that waiting fragments cannot turn round.
   */
  static Program rejectHidden(PipelineState state, Shading shading, boolean afterEdges) {
    boolean sure =
        !shading.writes(Shading.DEPTH)
            && state.tests().depth() != Compare.NOTEQUAL
            && !state.failingHasEffect();
    DepthStencil stage = new DepthStencil(state, shading);
    return stage.keep(sure ? stage.depthTest() : stage.b.constant(true), afterEdges);
  }

  private Program keep(Value passes, boolean afterEdges) {
    if (afterEdges || !passes.equals(b.constant(true))) {
      b.output(Ports.Pixel.COVERED, passes);
    }
    return b.build();
  }

  /** Takes away the samples that shading dropped. */
  static Program keepOnlySurvivors() {
    Builder b = new Builder();
    Value bit = b.constant(1).shl(new PieceView(b).sample());
    Value kept = b.input(Shading.KEPT).and(bit).ne(0);
    b.output(Ports.Pixel.COVERED, kept);
    return b.build();
  }

  /** Returns who passed. */
  private Value testAndUpdate() {
    Value depth = incomingDepth();
    Value depthPasses = depthTest();
    Value stencilPasses = byFace(face -> stencilTest(face.test()));
    Value passes = stencilPasses.and(depthPasses);
    Value depthWord = b.input(DEPTH);
    if (tests.writeDepth()) {
      depthWord = passes.select(depthWord.and(~Depths.MAX).or(depth), depthWord);
      b.output(DEPTH, depthWord);
    }
    Value word = stencilPort.equals(DEPTH) ? depthWord : b.input(stencilPort);
    Value updated =
        stencilPasses.select(
            depthPasses.select(act(word, Stencil::pass), act(word, Stencil::depthFail)),
            act(word, Stencil::fail));
    if (!updated.equals(word)) {
      Value change =
          updated.xor(word).and(faceValue(StateTable.STENCIL_WRITE_MASK).shl(STENCIL_SHIFT));
      b.output(stencilPort, word.xor(change));
    }
    return passes;
  }

  private Value depthTest() {
    return Depths.compare(tests.depth(), incomingDepth(), b.input(DEPTH).and(Depths.MAX));
  }

  private Value incomingDepth() {
    return shading.writes(Shading.DEPTH)
        ? Depths.quantize(b.input(Shading.DEPTH))
        : piece.depth(multisampled);
  }

  private Value stencilTest(Compare test) {
    Value mask = faceValue(StateTable.STENCIL_VALUE_MASK);
    return Depths.compare(test, reference().and(mask), stored.and(mask));
  }

  /** The stored word after the action for one outcome. Only its top byte counts, so it wraps. */
  private Value act(Value word, Function<Stencil, Action> outcome) {
    Action front = outcome.apply(tests.front());
    Action back = outcome.apply(tests.back());
    Integer frontStep = STEPS.get(front);
    Integer backStep = STEPS.get(back);
    if (frontStep != null && backStep != null) {
      // Two-sided counting, as for shadows and paths, is one addition whatever the face.
      return word.add(chooseByFace(b.constant(frontStep), b.constant(backStep)).shl(STENCIL_SHIFT));
    }
    return byFace(face -> act(word, outcome.apply(face)));
  }

  private Value act(Value word, Action action) {
    return switch (action) {
      case KEEP -> word;
      case ZERO -> b.constant(0);
      case REPLACE -> reference().shl(STENCIL_SHIFT);
      case INCR -> stored.add(1).min(0xFF).shl(STENCIL_SHIFT);
      case DECR -> stored.sub(1).max(0).shl(STENCIL_SHIFT);
      case INVERT -> word.not();
      case INCR_WRAP -> word.add(1 << STENCIL_SHIFT);
      case DECR_WRAP -> word.sub(1 << STENCIL_SHIFT);
    };
  }

  private Value reference() {
    return shading.writes(Shading.STENCIL)
        ? b.input(Shading.STENCIL)
        : faceValue(StateTable.STENCIL_REFERENCE);
  }

  /** Costs nothing where both faces do the same. */
  private Value byFace(Function<Stencil, Value> part) {
    Value front = part.apply(tests.front());
    Value back = part.apply(tests.back());
    return front.equals(back) ? front : isBack().eq(0).select(front, back);
  }

  private Value faceValue(int word) {
    return chooseByFace(
        StateTable.fetch(b, Type.INT, word), StateTable.fetch(b, Type.INT, word + 1));
  }

  /** With bit operations, which are done once for the primitive. */
  private Value chooseByFace(Value front, Value back) {
    return front.xor(front.xor(back).and(isBack()));
  }

  private Value isBack() {
    return piece.primitive(Type.INT, PrimitiveLayout.BACK);
  }
}
