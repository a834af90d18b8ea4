package org.tepui.shader.glsl.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Value;

/** A well-typed expression. */
public sealed interface Expr extends Node {
  GlslType type();

  /** The variable that this is, or is a part of. */
  default @Nullable Symbol root() {
    Expr whole = this;
    while (whole instanceof Part part) {
      whole = part.base();
    }
    return whole instanceof Read read ? read.symbol() : null;
  }

  static List<GlslType> typesOf(List<Expr> expressions) {
    List<GlslType> types = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      types.add(expression.type());
    }
    return types;
  }

  /** A constant expression, as one word of the IR for each scalar. */
  record Constant(GlslType type, int[] words) implements Expr {
    public static final Constant TRUE = new Constant(Basic.BOOL, new int[] {-1});
    public static final Constant FALSE = new Constant(Basic.BOOL, new int[] {0});

    public static Constant of(int value) {
      return new Constant(Basic.INT, new int[] {value});
    }

    public static Constant of(float value) {
      return new Constant(Basic.FLOAT, new int[] {Float.floatToRawIntBits(value)});
    }

    public Value[] values(Builder builder) {
      Value[] values = new Value[words.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = builder.constant(type.basicAt(i).scalar(), words[i]);
      }
      return values;
    }
  }

  /** A whole variable. */
  record Read(Symbol symbol) implements Expr {
    @Override
    public GlslType type() {
      return symbol.type();
    }
  }

  /** Some of the scalars of another expression. */
  sealed interface Part extends Expr {
    Expr base();

    @Override
    default List<Expr> children() {
      return List.of(base());
    }
  }

  /** A field of a structure. */
  record Member(GlslType type, Expr base, int offset) implements Part {}

  /** Components of a vector. */
  record Swizzle(GlslType type, Expr base, int[] components) implements Part {}

  /** An element of an array, a column of a matrix or a component of a vector. */
  record Index(GlslType type, Expr base, Expr index) implements Part {
    @Override
    public List<Expr> children() {
      return List.of(base, index);
    }
  }

  /** An operation on operands that are evaluated from left to right. */
  record Apply(GlslType type, Operation operation, List<Expr> operands) implements Expr {
    /** The type of an operand that is known to be basic. */
    public Basic basic(int operand) {
      return (Basic) operands.get(operand).type();
    }

    @Override
    public List<Expr> children() {
      return operands;
    }
  }

  /** Plain assignment. */
  record Assign(Expr target, Expr value) implements Expr {
    @Override
    public GlslType type() {
      return target.type();
    }

    @Override
    public List<Expr> children() {
      return List.of(target, value);
    }
  }

  /**
   * Assigns the result of a binary operation to its first operand, as {@code +=} and {@code ++}.
   */
  record Update(Apply change, boolean givesOldValue) implements Expr {
    public Expr target() {
      return change.operands().get(0);
    }

    @Override
    public GlslType type() {
      return change.type();
    }

    @Override
    public List<Expr> children() {
      return List.of(change);
    }
  }

  /** Evaluates one of two operands: {@code ?:}, and so {@code &&} and {@code ||}. */
  record Choice(GlslType type, Expr condition, Expr ifTrue, Expr ifFalse) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(condition, ifTrue, ifFalse);
    }
  }

  /** The comma operator. */
  record Sequence(GlslType type, List<Expr> steps) implements Expr {
    @Override
    public List<Expr> children() {
      return steps;
    }
  }

  /** A call of a shader's own function. An out argument may be of a type that needs converting. */
  record Call(Function function, List<Expr> arguments) implements Expr {
    @Override
    public GlslType type() {
      return function.result();
    }

    @Override
    public List<Expr> children() {
      return arguments;
    }
  }

  /**
   * A texture lookup.
   *
   * @param dimensions how many of the coordinates place the texel
   * @param shadow the third coordinate is the reference for a depth comparison
   * @param projective the last coordinate divides the others
   * @param arguments the sampler, the coordinates, and what {@code level} needs
   */
  record Sample(
      int dimensions, boolean shadow, boolean projective, Lookup.Level level, List<Expr> arguments)
      implements Expr {
    @Override
    public GlslType type() {
      return Basic.VEC4;
    }

    @Override
    public List<Expr> children() {
      return arguments;
    }
  }
}
