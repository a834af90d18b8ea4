package org.tepui.swrast.stage;

import java.util.Map;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Format;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Inliner;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot.Kind;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.Ports;
import org.tepui.swrast.texture.Depths;
import org.tepui.swrast.texture.Sampling;

/**
 * The fragment program, with the stages that need no stored pixel: stipple, antialiasing, alpha to
 * coverage and the alpha test.
 *
 * @param program writes the registers named here, and no others
 * @param inputs what interpolation has to supply, and where
 */
record Shading(Program program, Map<Port, Ports.Register> inputs) {
  static final Ports.Register DEPTH = Ports.Register.at(Type.FLOAT, 0);
  static final Ports.Register STENCIL = Ports.Register.at(Type.INT, 0);

  /** The samples that survive, the first in bit 0. */
  static final Ports.Register KEPT = Ports.Register.at(Type.INT, 1);

  private static final int FIRST_COLOR = 2;

  /** Inputs besides the program's own, which interpolation works out from the primitive. */
  enum Extra implements Port {
    /** How much of the pixel a smooth point or line covers. */
    COVERAGE,
    /** Whether the line's stipple leaves the pixel out. */
    STIPPLED_OUT;

    @Override
    public Type type() {
      return this == COVERAGE ? Type.FLOAT : Type.BOOL;
    }
  }

  /** One of the program's colours, as a word of {@link Format#RGBA8}. */
  static Ports.Register color(int output) {
    return Ports.Register.at(Type.INT, FIRST_COLOR + output);
  }

  static Shading of(PipelineState state, PrimitiveKind kind) {
    int colors = 0;
    for (PipelineState.ColorOutput target : state.colors()) {
      colors = Math.max(colors, target.output() + 1);
    }
    Builder b = new Builder();
    Inputs inputs = new Inputs(b, 1, FIRST_COLOR + colors);
    Map<Port, Value> outputs =
        Inliner.inline(
            state.fragment(), b, inputs::read, Sampling.of(b, state.fragmentTextures(), true));
    new Finish(b, state, kind, inputs, outputs).emit();
    Program program = b.build();
    return new Shading(program, inputs.usedBy(program));
  }

  boolean writes(Ports.Register register) {
    return program.outputs().containsKey(register);
  }

  /** The input that the program reads from a register. */
  Port inputIn(Port register) {
    for (Map.Entry<Port, Ports.Register> input : inputs.entrySet()) {
      if (input.getValue().equals(register)) {
        return input.getKey();
      }
    }
    throw new IllegalArgumentException("no input in " + register);
  }

  boolean takesDerivatives() {
    boolean[] found = {false};
    program.forEachValue(value -> found[0] |= value.expression() instanceof Expression.Derivative);
    return found[0];
  }

  private record Finish(
      Builder b, PipelineState state, PrimitiveKind kind, Inputs inputs, Map<Port, Value> outputs) {
    void emit() {
      Value kept = keptSamples();
      if (!kept.isConstant() || kept.constantBits() != -1) {
        b.output(KEPT, kept);
      }
      Value depth = outputs.get(Kind.FRAG_DEPTH.at(0));
      if (depth != null && state.usesDepth()) {
        b.output(DEPTH, Functions.saturate(depth));
      }
      Value stencil = outputs.get(Kind.FRAG_STENCIL.at(0));
      if (stencil != null && state.usesStencil()) {
        b.output(STENCIL, stencil.and(0xFF));
      }
      for (PipelineState.ColorOutput target : state.colors()) {
        b.output(color(target.output()), pack(target.output()));
      }
    }

    private Value keptSamples() {
      Value dropped = outputs.getOrDefault(Kind.DISCARD.at(0), b.constant(false));
      if (state.isStippled(kind)) {
        dropped = dropped.or(inputs.read(Extra.STIPPLED_OUT));
      }
      if (state.isSmooth(kind)) {
        dropped = dropped.or(inputs.read(Extra.COVERAGE).le(0));
      }
      Value reference = StateTable.fetch(b, Type.FLOAT, StateTable.ALPHA_REFERENCE);
      Value passes =
          Depths.compare(state.tests().alpha(), toByte(finalAlpha(0)), toByte(reference));
      Value samples = b.constant(-1);
      if (state.tests().alphaToCoverage()) {
        Value count = Functions.roundSmall(Functions.saturate(alpha(0)).mul(Device.SAMPLES));
        samples = b.constant(1).shl(count).sub(1);
      }
      return passes.and(dropped.not()).select(samples, b.constant(0));
    }

    private Value pack(int output) {
      Value word = toByte(channel(output, 0)).and(0xFF);
      word = word.or(toByte(channel(output, 1)).shl(8)).or(toByte(channel(output, 2)).shl(16));
      return word.or(toByte(finalAlpha(output)).shl(24));
    }

    private Value finalAlpha(int output) {
      return state.tests().alphaToOne() ? b.constant(1f) : alpha(output);
    }

    private Value alpha(int output) {
      Value alpha = channel(output, 3);
      return state.isSmooth(kind)
          ? Functions.saturate(alpha).mul(inputs.read(Extra.COVERAGE))
          : alpha;
    }

    private Value channel(int output, int channel) {
      return outputs.getOrDefault(Kind.FRAG_COLOR.at(4 * output + channel), b.constant(0f));
    }

    /** The nearest of 0 to 255 in the low byte, under a constant top byte. */
    private static Value toByte(Value channel) {
      Value rounded = channel.like(0).max(channel).mul(255).add(0x1p23).bits();
      return rounded.min(Float.floatToRawIntBits(0x1p23f + 255));
    }
  }
}
