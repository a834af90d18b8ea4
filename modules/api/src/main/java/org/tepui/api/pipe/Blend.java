package org.tepui.api.pipe;

/**
 * How a fragment's colour meets the stored one. A logic operation other than {@link #COPY} replaces
 * blending.
 *
 * @param logicOp a truth table: bit {@code 2 * (1 - source) + (1 - stored)} is the result
 * @param colorMask the channels to write, red in bit 0
 */
public record Blend(Function rgb, Function alpha, int logicOp, int colorMask) {
  public static final int COPY = 0b0011;
  public static final Blend OFF = new Blend(Function.REPLACE, Function.REPLACE, COPY, 0xF);

  /** {@code equation(source * colour, destination * stored)}. */
  public record Function(Equation equation, Factor source, Factor destination) {
    public static final Function REPLACE = new Function(Equation.ADD, Factor.ONE, Factor.ZERO);
  }

  /** The last two ignore the factors. */
  public enum Equation {
    ADD,
    SUBTRACT,
    REVERSE_SUBTRACT,
    MIN,
    MAX
  }

  /** A weight. A buffer with no alpha channel has a stored alpha of one. */
  public enum Factor {
    ZERO,
    ONE,
    SRC_COLOR,
    ONE_MINUS_SRC_COLOR,
    DST_COLOR,
    ONE_MINUS_DST_COLOR,
    SRC_ALPHA,
    ONE_MINUS_SRC_ALPHA,
    DST_ALPHA,
    ONE_MINUS_DST_ALPHA,
    CONSTANT_COLOR,
    ONE_MINUS_CONSTANT_COLOR,
    CONSTANT_ALPHA,
    ONE_MINUS_CONSTANT_ALPHA,
    SRC_ALPHA_SATURATE
  }
}
