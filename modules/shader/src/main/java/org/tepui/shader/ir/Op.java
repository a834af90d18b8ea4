package org.tepui.shader.ir;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/**
 * The primitive operations. {@link #evaluate} is their definition; all else, such as {@code floor}
 * or {@code sin}, is composed from them in {@link Functions}.
 *
 * <p>The bits of a NaN differ between processors, so a NaN must never reach {@link #FLOAT_BITS}
 * unless the result is discarded or turned back into a NaN.
 */
public enum Op {
  /** Floats or integers, like the next three. Integers wrap. */
  ADD,
  SUB,
  MUL,
  /** Integer division rounds towards zero, and gives zero for a zero divisor. */
  DIV,
  /** Floats or integers, like the next. */
  NEG,
  ABS,
  SQRT,
  /** {@code b < a ? b : a}, so a NaN in {@code b} is ignored. Floats or integers. */
  MIN,
  /** {@code a < b ? b : a}, so a NaN in {@code b} is ignored. Floats or integers. */
  MAX,
  /** Integers or booleans, like the next three. */
  AND,
  OR,
  XOR,
  NOT,
  /** Shifts take their count modulo 32. */
  SHL,
  SHR,
  USHR,
  /** Floats or integers, like the next three. With a NaN only {@link #NE} holds. */
  LT,
  LE,
  EQ,
  NE,
  /** {@code a ? b : c}, for any type. */
  SELECT,
  INT_TO_FLOAT,
  /** The bits of a float as an integer. */
  FLOAT_BITS,
  /** The float with an integer's bits. */
  BITS_FLOAT;

  /** The type of the result, given that of the last operand. */
  public Type resultType(Type operand) {
    return switch (this) {
      case LT, LE, EQ, NE -> Type.BOOL;
      case INT_TO_FLOAT, BITS_FLOAT -> Type.FLOAT;
      case FLOAT_BITS -> Type.INT;
      default -> operand;
    };
  }

  /** Whether the last operand may have this type. */
  public boolean accepts(Type operand) {
    return switch (this) {
      case SELECT -> true;
      case SQRT, FLOAT_BITS -> operand == Type.FLOAT;
      case SHL, SHR, USHR, INT_TO_FLOAT, BITS_FLOAT -> operand == Type.INT;
      case AND, OR, XOR, NOT -> operand != Type.FLOAT;
      default -> operand != Type.BOOL;
    };
  }

  /** The result as a word, for operands given as words. Unused operands are ignored. */
  public int evaluate(Type operand, int a, int b, int c) {
    if (this == SELECT) {
      return a != 0 ? b : c;
    }
    return operand == Type.FLOAT ? onFloats(intBitsToFloat(a), intBitsToFloat(b)) : onWords(a, b);
  }

  private int onFloats(float a, float b) {
    return switch (this) {
      case ADD -> floatToRawIntBits(a + b);
      case SUB -> floatToRawIntBits(a - b);
      case MUL -> floatToRawIntBits(a * b);
      case DIV -> floatToRawIntBits(a / b);
      case NEG -> floatToRawIntBits(-a);
      case ABS -> floatToRawIntBits(Math.abs(a));
      case SQRT -> floatToRawIntBits((float) Math.sqrt(a));
      case MIN -> floatToRawIntBits(b < a ? b : a);
      case MAX -> floatToRawIntBits(a < b ? b : a);
      case LT -> a < b ? -1 : 0;
      case LE -> a <= b ? -1 : 0;
      case EQ -> a == b ? -1 : 0;
      case NE -> a != b ? -1 : 0;
      case FLOAT_BITS -> floatToRawIntBits(a);
      default -> throw new IllegalArgumentException(this + " takes no floats");
    };
  }

  private int onWords(int a, int b) {
    return switch (this) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> b == 0 ? 0 : a / b;
      case NEG -> -a;
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case NOT -> ~a;
      case SHL -> a << b;
      case SHR -> a >> b;
      case USHR -> a >>> b;
      case LT -> a < b ? -1 : 0;
      case LE -> a <= b ? -1 : 0;
      case EQ -> a == b ? -1 : 0;
      case NE -> a != b ? -1 : 0;
      case INT_TO_FLOAT -> floatToRawIntBits((float) a);
      case BITS_FLOAT -> a;
      default -> throw new IllegalArgumentException(this + " takes only floats");
    };
  }
}
