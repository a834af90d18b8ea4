package org.tepui.swrast.stage;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Blend.Equation;
import org.tepui.api.pipe.Blend.Factor;
import org.tepui.api.pipe.Format;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Ports;

/**
 * Blending, the logic operation and the colour mask for one buffer (sections 4.1.8, 4.1.10, 4.2.2).
 * Arithmetic is on pairs: two 8-bit channels in the halves of a word.
 */
final class Blending {
  private static final Port PIXELS = new Ports.Pixels(PieceTable.COLOR);
  private static final int PAIR = 0x00FF00FF;
  private static final int CARRIES = 0x01000100;
  private static final int ALPHA = 0xFF000000;

  private final Builder b;
  private final Value source;
  private final Value destination;

  private Blending(PipelineState.ColorOutput target, Value source) {
    this.source = source;
    b = source.builder();
    destination = b.input(PIXELS).or((target.channels() & 8) == 0 ? ALPHA : 0);
  }

  /** Makes the program that {@code source} belongs to write it to the buffer. */
  static void emit(Blend blend, PipelineState.ColorOutput target, Value source) {
    Blending stage = new Blending(target, source);
    Builder b = stage.b;
    Value color = blend.logicOp() != Blend.COPY ? stage.logic(blend.logicOp()) : stage.blend(blend);
    Value masked =
        merge(color, b.input(PIXELS), Format.maskOf(blend.colorMask() & target.channels()));
    b.output(PIXELS, masked);
  }

  private Value logic(int truthTable) {
    Value result = b.constant(0);
    for (int row = 0; row < 4; row++) {
      if ((truthTable >> row & 1) != 0) {
        Value s = (row & 2) == 0 ? source : source.not();
        result = result.or(s.and((row & 1) == 0 ? destination : destination.not()));
      }
    }
    return result;
  }

  private Value blend(Blend blend) {
    if (isReplace(blend.rgb()) && isReplace(blend.alpha())) {
      return source;
    }
    Value redBlue = pair(blend.rgb(), 0, false);
    Value greenAlpha = merge(pair(blend.alpha(), 8, true), pair(blend.rgb(), 8, false), 0xFFFF0000);
    return redBlue.or(greenAlpha.shl(8));
  }

  private static boolean isReplace(Blend.Function function) {
    return function.equation() == Equation.ADD
        && function.source() == Factor.ONE
        && function.destination() == Factor.ZERO;
  }

  /** The result for the two channels that start at bit {@code shift}. */
  private Value pair(Blend.Function function, int shift, boolean forAlpha) {
    Value s = source.ushr(shift).and(PAIR);
    Value d = destination.ushr(shift).and(PAIR);
    Factor sourceFactor = effective(function.source(), forAlpha);
    Factor destinationFactor = effective(function.destination(), forAlpha);
    if (function.equation() == Equation.ADD && complementOf(sourceFactor) == destinationFactor) {
      // The weights sum to one, so the products can be added before they are rounded.
      return divideBy255(product(s, sourceFactor, shift).add(product(d, destinationFactor, shift)));
    }
    Value weighedSource = weigh(s, sourceFactor, shift);
    Value weighedDestination = weigh(d, destinationFactor, shift);
    return switch (function.equation()) {
      case ADD -> sum(weighedSource, weighedDestination);
      case SUBTRACT -> difference(weighedSource, weighedDestination);
      case REVERSE_SUBTRACT -> difference(weighedDestination, weighedSource);
      case MIN -> s.sub(difference(s, d));
      case MAX -> d.add(difference(s, d));
    };
  }

  private static Factor effective(Factor factor, boolean forAlpha) {
    return forAlpha && factor == Factor.SRC_ALPHA_SATURATE ? Factor.ONE : factor;
  }

  /** Factors are declared in pairs that sum to one, but for the last. */
  private static @Nullable Factor complementOf(Factor factor) {
    boolean trivial = factor == Factor.ZERO || factor == Factor.ONE;
    return trivial || factor == Factor.SRC_ALPHA_SATURATE
        ? null
        : Factor.values()[factor.ordinal() ^ 1];
  }

  private Value weigh(Value pair, Factor factor, int shift) {
    return switch (factor) {
      case ZERO -> b.constant(0);
      case ONE -> pair;
      default -> divideBy255(product(pair, factor, shift));
    };
  }

  /** Each channel times its factor, in 16 bits. */
  private Value product(Value pair, Factor factor, int shift) {
    Value constant = StateTable.fetch(b, Type.INT, StateTable.BLEND_COLOR);
    return switch (factor) {
      case ZERO -> b.constant(0);
      case ONE -> pair.mul(255);
      case SRC_COLOR -> timesColor(pair, source, shift);
      case ONE_MINUS_SRC_COLOR -> timesColor(pair, source.not(), shift);
      case DST_COLOR -> timesColor(pair, destination, shift);
      case ONE_MINUS_DST_COLOR -> timesColor(pair, destination.not(), shift);
      case CONSTANT_COLOR -> timesColor(pair, constant, shift);
      case ONE_MINUS_CONSTANT_COLOR -> timesColor(pair, constant.not(), shift);
      case SRC_ALPHA -> pair.mul(source.ushr(24));
      case ONE_MINUS_SRC_ALPHA -> pair.mul(source.ushr(24).xor(255));
      case DST_ALPHA -> pair.mul(destination.ushr(24));
      case ONE_MINUS_DST_ALPHA -> pair.mul(destination.ushr(24).xor(255));
      case CONSTANT_ALPHA -> pair.mul(constant.ushr(24));
      case ONE_MINUS_CONSTANT_ALPHA -> pair.mul(constant.ushr(24).xor(255));
      case SRC_ALPHA_SATURATE -> pair.mul(source.ushr(24).min(destination.ushr(24).xor(255)));
    };
  }

  private static Value timesColor(Value pair, Value color, int shift) {
    Value low = pair.and(0xFF).mul(color.ushr(shift).and(0xFF));
    return low.or(pair.and(0xFF0000).mul(color.ushr(shift + 16).and(0xFF)));
  }

  /** Rounds to nearest, exactly, for halves up to 255 * 255. */
  private static Value divideBy255(Value products) {
    Value biased = products.add(0x00800080);
    return biased.add(biased.ushr(8).and(PAIR)).ushr(8).and(PAIR);
  }

  private static Value sum(Value a, Value c) {
    if (a.isConstant() || c.isConstant()) {
      return a.add(c); // One of them is zero.
    }
    Value total = a.add(c);
    return total.or(spread(total)).and(PAIR);
  }

  private static Value difference(Value a, Value c) {
    Value rest = a.or(CARRIES).sub(c);
    return rest.and(spread(rest));
  }

  /** 255 in each half whose ninth bit is set. */
  private static Value spread(Value pair) {
    Value carries = pair.and(CARRIES);
    return carries.sub(carries.ushr(8));
  }

  private static Value merge(Value inside, Value outside, int mask) {
    return inside.equals(outside) ? inside : inside.and(mask).or(outside.and(~mask));
  }
}
