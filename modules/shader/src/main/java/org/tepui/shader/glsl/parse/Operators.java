package org.tepui.shader.glsl.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.Constructor;
import org.tepui.shader.glsl.builtin.Operator;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Operation;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Type;

/** The type rules of the operators (GLSL 1.20, sections 5.7 to 5.11). */
final class Operators {
  private static final String OPERAND = "the operand";

  private final Dialect dialect;
  private final Folder folder;

  Operators(Dialect dialect, Folder folder) {
    this.dialect = dialect;
    this.folder = folder;
  }

  Expr unary(Token operator, Expr operand) {
    if (operator.is("!")) {
      Expr truth = folder.convert(operand, Basic.BOOL, "the operand of '!'", operator);
      return folder.apply(Basic.BOOL, Operator.NOT, List.of(truth));
    }
    boolean bitwise = operator.is("~");
    if (bitwise) {
      dialect.require(Feature.INTEGER_OPERATORS, operator);
    }
    if (!(operand.type() instanceof Basic type)
        || !type.isNumeric()
        || (bitwise && type.scalar() != Type.INT)) {
      throw operator.error(operator + " does not apply to " + operand.type());
    }
    Operation operation =
        bitwise ? Operator.NOT : operator.is("-") ? Operator.NEGATE : Constructor.IN_ORDER;
    return folder.apply(type, operation, List.of(operand));
  }

  Expr binary(Token operator, Expr left, Expr right) {
    if (operator.is("&&") || operator.is("||") || operator.is("^^")) {
      return logical(operator, left, right);
    }
    Expr.Apply use = check(operator, Operator.spelled(operator.text()), left, right);
    return folder.apply(use.type(), use.operation(), use.operands());
  }

  private Expr logical(Token operator, Expr left, Expr right) {
    if (left.type() != Basic.BOOL || right.type() != Basic.BOOL) {
      throw mismatch(operator, left, right);
    }
    return switch (operator.text()) {
      case "&&" -> choice(operator, left, right, Expr.Constant.FALSE);
      case "||" -> choice(operator, left, Expr.Constant.TRUE, right);
      default -> folder.apply(Basic.BOOL, Operator.UNEQUAL, List.of(left, right));
    };
  }

  private Expr.Apply check(Token at, Operator operator, Expr left, Expr right) {
    if (operator.rule() == Operator.Rule.INTEGER) {
      dialect.require(Feature.INTEGER_OPERATORS, at);
    }
    List<Expr> operands = List.of(promote(left, right, at), promote(right, left, at));
    GlslType first = operands.get(0).type();
    GlslType second = operands.get(1).type();
    if (operator.rule() == Operator.Rule.EQUALITY) {
      if (first.equals(second) && isValue(first, at)) {
        return new Expr.Apply(Basic.BOOL, operator, operands);
      }
    } else if (first instanceof Basic a
        && a.isNumeric()
        && second instanceof Basic b
        && b.isNumeric()) {
      boolean product =
          operator == Operator.MULTIPLY
              && (a.isMatrix() ? !b.isScalar() : a.isVector() && b.isMatrix());
      Basic result = product ? product(a, b) : byComponents(operator.rule(), a, b);
      if (result != null) {
        return new Expr.Apply(result, product ? Operator.MATRIX_PRODUCT : operator, operands);
      }
    }
    throw mismatch(at, left, right);
  }

  /** Converts an operand of integers to floats if the other one is of floats. */
  private Expr promote(Expr operand, Expr other, Token at) {
    return operand.type() instanceof Basic type
            && other.type() instanceof Basic otherType
            && otherType.scalar() == Type.FLOAT
        ? folder.convert(operand, type.promoted(), OPERAND, at)
        : operand;
  }

  private static @Nullable Basic product(Basic a, Basic b) {
    if (a.isVector()) {
      return a.rows() == b.rows() ? Basic.vector(Type.FLOAT, b.columns()) : null;
    }
    if (a.columns() != b.rows()) {
      return null;
    }
    return b.isVector() ? Basic.vector(Type.FLOAT, a.rows()) : Basic.matrix(b.columns(), a.rows());
  }

  private static @Nullable Basic byComponents(Operator.Rule rule, Basic a, Basic b) {
    if (rule == Operator.Rule.RELATION) {
      return a.isScalar() && b.isScalar() ? Basic.BOOL : null;
    }
    if (rule == Operator.Rule.INTEGER && a.scalar() != Type.INT) {
      return null;
    }
    return a == b || b.isScalar() ? a : a.isScalar() ? b : null;
  }

  /** Whether values of a type can be compared, chosen and assigned. */
  private boolean isValue(GlslType type, Token at) {
    if (type instanceof ArrayType) {
      dialect.require(Feature.ARRAY_VALUES, at);
    }
    return type != Basic.VOID && !type.hasSampler();
  }

  Expr choice(Token at, Expr condition, Expr ifTrue, Expr ifFalse) {
    checkCondition(condition, at);
    Expr first = promote(ifTrue, ifFalse, at);
    Expr second = promote(ifFalse, ifTrue, at);
    GlslType type = first.type();
    if (!type.equals(second.type()) || (type != Basic.VOID && !isValue(type, at))) {
      throw mismatch(at, ifTrue, ifFalse);
    }
    if (!(condition instanceof Expr.Constant known)) {
      return new Expr.Choice(type, condition, first, second);
    }
    Expr chosen = known.words()[0] != 0 ? first : second;
    // Unless all three are constant, the result is neither a constant nor a variable.
    return first instanceof Expr.Constant && second instanceof Expr.Constant
        ? chosen
        : new Expr.Sequence(type, List.of(chosen));
  }

  static Expr checkCondition(Expr condition, Token at) {
    if (condition.type() != Basic.BOOL) {
      throw at.error("a condition must be bool, not " + condition.type());
    }
    return condition;
  }

  Expr sequence(List<Expr> steps) {
    Expr last = steps.get(steps.size() - 1);
    boolean constant = dialect.allows(Feature.CONSTANT_SEQUENCES);
    for (Expr step : steps) {
      constant &= step instanceof Expr.Constant;
    }
    return constant ? last : new Expr.Sequence(last.type(), steps);
  }

  /** Both {@code =} and the operators like {@code +=}. */
  Expr assign(Token operator, Expr target, Expr value) {
    markAssigned(target, operator);
    if (!isValue(target.type(), operator)) {
      throw mismatch(operator, target, value);
    }
    if (operator.is("=")) {
      return new Expr.Assign(
          target, folder.convert(value, target.type(), "the assigned value", operator));
    }
    String symbol = operator.text().substring(0, operator.text().length() - 1);
    Expr.Apply change = check(operator, Operator.spelled(symbol), target, value);
    if (change.type() != target.type()) {
      throw mismatch(operator, target, value);
    }
    return new Expr.Update(change, false);
  }

  /** Both {@code ++} and {@code --}. */
  Expr step(Token operator, Expr target, boolean postfix) {
    if (!(target.type() instanceof Basic type) || !type.isNumeric()) {
      throw operator.error(operator + " does not apply to " + target.type());
    }
    markAssigned(target, operator);
    Expr one = type.scalar() == Type.INT ? Expr.Constant.of(1) : Expr.Constant.of(1f);
    Operator change = operator.is("++") ? Operator.ADD : Operator.SUBTRACT;
    return new Expr.Update(new Expr.Apply(type, change, List.of(target, one)), postfix);
  }

  /** Checks that an expression can be written to, and notes that its variable is. */
  void markAssigned(Expr target, Token at) {
    Symbol root = target.root();
    if (root == null) {
      String what = target instanceof Expr.Constant ? "a constant" : "the result of an operation";
      throw at.error(what + " cannot be written to");
    }
    if (!root.qualifier().isWritableIn(dialect.stage())) {
      throw at.error(root + " is read-only in a " + dialect.stage() + " shader");
    }
    for (Expr whole = target; whole instanceof Expr.Part part; whole = part.base()) {
      if (part instanceof Expr.Swizzle swizzle && repeats(swizzle.components())) {
        throw at.error("a selection that repeats a component cannot be written to");
      }
    }
    root.mark(Symbol.Mark.ASSIGNED);
  }

  private static boolean repeats(int[] components) {
    int seen = 0;
    for (int component : components) {
      seen |= 1 << component;
    }
    return Integer.bitCount(seen) < components.length;
  }

  private static GlslException mismatch(Token operator, Expr left, Expr right) {
    return operator.error(operator + " does not apply to " + left.type() + " and " + right.type());
  }
}
