package org.tepui.shader.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Expression.Apply;

/**
 * Constant folding and algebraic identities. Float identities may change the sign of a zero, and
 * take {@code 0 * x} as zero, as GLSL allows; they apply while building, so every way of running
 * the program sees the same result.
 */
final class Folding {
  private static final int FLOAT_ONE = Float.floatToRawIntBits(1);

  private Folding() {}

  /** A value that already gives the result, or null if the operation is needed. */
  static @Nullable Value simplify(Builder builder, Apply apply) {
    List<Value> operands = apply.operands();
    int[] words = new int[3];
    int constants = 0;
    for (int i = 0; i < operands.size() && operands.get(i).isConstant(); i++) {
      words[constants++] = operands.get(i).constantBits();
    }
    if (constants == operands.size()) {
      int result = apply.op().evaluate(apply.operandType(), words[0], words[1], words[2]);
      return builder.constant(apply.type(), result);
    }
    Value a = operands.get(0);
    return switch (operands.size()) {
      case 1 -> unary(apply.op(), a);
      case 2 -> binary(apply.op(), a, operands.get(1));
      default -> select(a, operands.get(1), operands.get(2));
    };
  }

  private static @Nullable Value unary(Op op, Value a) {
    Op inverse =
        switch (op) {
          case NEG, NOT -> op;
          case FLOAT_BITS -> Op.BITS_FLOAT;
          case BITS_FLOAT -> Op.FLOAT_BITS;
          default -> null;
        };
    return a.expression() instanceof Apply inner && inner.op() == inverse
        ? inner.operands().get(0)
        : null;
  }

  private static @Nullable Value binary(Op op, Value a, Value b) {
    int one = a.type() == Type.FLOAT ? FLOAT_ONE : 1;
    return switch (op) {
      case ADD, XOR -> withoutNeutral(a, b, 0);
      case SUB, SHL, SHR, USHR -> is(b, 0) ? a : null;
      case MUL -> is(a, 0) ? a : is(b, 0) ? b : withoutNeutral(a, b, one);
      case DIV -> is(b, one) ? a : null;
      case AND -> a.equals(b) || is(a, 0) ? a : is(b, 0) ? b : withoutNeutral(a, b, -1);
      case OR -> a.equals(b) || is(a, -1) ? a : is(b, -1) ? b : withoutNeutral(a, b, 0);
      case MIN, MAX -> a.equals(b) ? a : null;
      default -> null;
    };
  }

  private static @Nullable Value select(Value condition, Value ifTrue, Value ifFalse) {
    if (is(condition, -1) || ifTrue.equals(ifFalse)) {
      return ifTrue;
    }
    if (is(condition, 0)) {
      return ifFalse;
    }
    if (condition.expression() instanceof Apply inner && inner.op() == Op.NOT) {
      return condition.builder().apply(Op.SELECT, inner.operands().get(0), ifFalse, ifTrue);
    }
    return ifTrue.type() == Type.BOOL
        ? condition.and(ifTrue).or(condition.not().and(ifFalse))
        : null;
  }

  private static @Nullable Value withoutNeutral(Value a, Value b, int neutral) {
    return is(a, neutral) ? b : is(b, neutral) ? a : null;
  }

  private static boolean is(Value value, int bits) {
    return value.isConstant() && value.constantBits() == bits;
  }
}
