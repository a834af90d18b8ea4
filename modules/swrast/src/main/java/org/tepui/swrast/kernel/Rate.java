package org.tepui.swrast.kernel;

import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Value;

/** How often a value has to be computed. */
enum Rate {
  CONSTANT,
  /** Once for each draw. */
  UNIFORM,
  /** Once for each run of pieces from one primitive, in scalar code. */
  PRIMITIVE,
  LANE;

  /** The rate of an expression, given the rates of earlier values by their ids. */
  static Rate of(Expression expression, Rate[] rates) {
    if (expression instanceof Expression.Constant) {
      return CONSTANT;
    }
    if (expression instanceof Expression.Input input) {
      return input.port() == Ports.Primitive.NUMBER ? PRIMITIVE : LANE;
    }
    Rate rate = UNIFORM;
    for (Value operand : expression.operands()) {
      rate = rates[operand.id()].compareTo(rate) > 0 ? rates[operand.id()] : rate;
    }
    if (expression instanceof Expression.Fetch fetch) {
      return fetch.table() < 0 ? PRIMITIVE : rate;
    }
    if (expression instanceof Expression.Apply apply) {
      return rate == PRIMITIVE && branches(apply.op()) ? LANE : rate;
    }
    return LANE;
  }

  /** A branch that warm-up never took would send compiled vector code back to the interpreter. */
  private static boolean branches(Op op) {
    return switch (op) {
      case LT, LE, EQ, NE, MIN, MAX, SELECT -> true;
      default -> false;
    };
  }
}
