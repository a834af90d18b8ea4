package org.tepui.shader.glsl.builtin;

import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Operation;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The operators that evaluate all of their operands. */
public enum Operator implements Operation {
  ADD("+", Rule.ARITHMETIC),
  SUBTRACT("-", Rule.ARITHMETIC),
  MULTIPLY("*", Rule.ARITHMETIC),
  DIVIDE("/", Rule.ARITHMETIC),
  REMAINDER("%", Rule.INTEGER),
  SHIFT_LEFT("<<", Rule.INTEGER),
  SHIFT_RIGHT(">>", Rule.INTEGER),
  BIT_AND("&", Rule.INTEGER),
  BIT_OR("|", Rule.INTEGER),
  BIT_XOR("^", Rule.INTEGER),
  LESS("<", Rule.RELATION),
  GREATER(">", Rule.RELATION),
  AT_MOST("<=", Rule.RELATION),
  AT_LEAST(">=", Rule.RELATION),
  EQUAL("==", Rule.EQUALITY),
  UNEQUAL("!=", Rule.EQUALITY),
  /** What {@code *} means for a matrix and a vector or another matrix. */
  MATRIX_PRODUCT("", Rule.ARITHMETIC),
  NEGATE("", Rule.ARITHMETIC),
  /** Both {@code !} and {@code ~}. */
  NOT("", Rule.INTEGER);

  /** The operands that a binary operator takes. */
  public enum Rule {
    /** Numbers of one shape, or any shape and a scalar. */
    ARITHMETIC,
    /** The same, but only integers. */
    INTEGER,
    /** Two scalar numbers. */
    RELATION,
    /** Two values of one type. */
    EQUALITY
  }

  private static final Operator[] ALL = values();

  private final String symbol;
  private final Rule rule;

  Operator(String symbol, Rule rule) {
    this.symbol = symbol;
    this.rule = rule;
  }

  /** The binary operator with this spelling. */
  public static Operator spelled(String symbol) {
    for (Operator operator : ALL) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    throw new IllegalArgumentException(symbol);
  }

  public Rule rule() {
    return rule;
  }

  @Override
  public Value[] evaluate(Expr.Apply use, Value[][] operands) {
    Value[] a = operands[0];
    Value[] b = operands[operands.length - 1];
    if (this == MATRIX_PRODUCT) {
      return Vectors.multiply(a, b, use.basic(1).rows());
    }
    Value[] result = new Value[Math.max(a.length, b.length)];
    for (int i = 0; i < result.length; i++) {
      result[i] = component(Vectors.at(a, i), Vectors.at(b, i));
    }
    return rule == Rule.EQUALITY
        ? Vectors.scalar(Vectors.reduce(this == EQUAL ? Op.AND : Op.OR, result))
        : result;
  }

  private Value component(Value a, Value b) {
    return switch (this) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.sub(b);
      case MULTIPLY, MATRIX_PRODUCT -> a.mul(b);
      case DIVIDE -> isPowerOfTwo(b) ? a.mul(b.like(1).div(b)) : a.div(b);
      case REMAINDER -> a.sub(a.div(b).mul(b));
      case SHIFT_LEFT -> a.shl(b);
      case SHIFT_RIGHT -> a.shr(b);
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case BIT_XOR -> a.xor(b);
      case LESS -> a.lt(b);
      case GREATER -> a.gt(b);
      case AT_MOST -> a.le(b);
      case AT_LEAST -> a.ge(b);
      case EQUAL -> Scalars.equal(a, b);
      case UNEQUAL -> Scalars.unequal(a, b);
      case NEGATE -> a.neg();
      case NOT -> a.not();
    };
  }

  /** Whether a divisor is a float whose reciprocal is exact, so that a product can stand in. */
  private static boolean isPowerOfTwo(Value divisor) {
    return divisor.type() == Type.FLOAT
        && divisor.isConstant()
        && (divisor.constantBits() & 0x7F_FFFF) == 0;
  }

  @Override
  public int cost(Expr.Apply use) {
    return this == MATRIX_PRODUCT
        ? 2 * use.type().size() * use.basic(1).rows()
        : Math.max(use.type().size(), use.operands().get(0).type().size());
  }
}
