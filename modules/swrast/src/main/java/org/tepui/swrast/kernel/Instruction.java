package org.tepui.swrast.kernel;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;

/**
 * One operation in a loop.
 *
 * @param op for {@link Kind#APPLY}
 * @param type of the result, or of what is stored
 * @param number what the kind says
 * @param a with {@code b} and {@code c}, the positions of earlier instructions, or -1
 */
record Instruction(
    Kind kind, @Nullable Op op, Type type, Rate rate, int number, int a, int b, int c) {
  /** What an instruction does, and what its number means. */
  enum Kind {
    /** The bits. */
    CONSTANT,
    /** The word in the result of the {@link UniformCode}. */
    UNIFORM,
    /** No number: that of the piece's primitive. */
    PRIMITIVE,
    /** The {@link PieceTable}, read at index {@code a}. */
    PRIMITIVE_FETCH,
    APPLY,
    /**
     * The register; or if negative, the complement of a position in {@link Lanes#operands}. Pieces
     * use these for temporaries, each in lanes of its own.
     */
    LOAD,
    STORE,
    /** The register, at the piece's slot. */
    LOAD_SLOT,
    STORE_SLOT,
    /** The {@link PieceTable}. */
    LOAD_PIXELS,
    STORE_PIXELS,
    /** How many {@link Edges} cut the piece. */
    LOAD_COVERED,
    STORE_COVERED,
    PIXEL_X,
    PIXEL_Y,
    /** The register to take differences in. */
    DERIVATIVE_X,
    DERIVATIVE_Y
  }

  /** The positions of the instructions that it reads. */
  int[] operands() {
    return Arrays.copyOf(new int[] {a, b, c}, c >= 0 ? 3 : b >= 0 ? 2 : a >= 0 ? 1 : 0);
  }

  Op operation() {
    return Objects.requireNonNull(op);
  }

  Instruction withNumber(int newNumber) {
    return new Instruction(kind, op, type, rate, newNumber, a, b, c);
  }

  /** About how many Vector API calls it takes, which is what C2's inlining budget limits. */
  int cost() {
    return switch (kind) {
      case CONSTANT, UNIFORM, PRIMITIVE, PRIMITIVE_FETCH -> 0;
      case APPLY -> rate != Rate.LANE ? 0 : op == Op.MIN || op == Op.MAX ? 2 : 1;
      case LOAD_COVERED -> 4 + Edges.COST * number;
      case STORE_COVERED -> 4;
      case DERIVATIVE_X, DERIVATIVE_Y -> 7;
      default -> type == Type.BOOL ? 2 : 1;
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Instruction that
        && kind == that.kind
        && op == that.op
        && type == that.type
        && number == that.number
        && a == that.a
        && b == that.b
        && c == that.c;
  }

  @Override
  public int hashCode() {
    return (((kind.ordinal() * 31 + (op == null ? 0 : op.ordinal())) * 31 + number) * 31 + a) * 31
        + b;
  }
}
