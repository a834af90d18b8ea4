package org.tepui.shader.glsl.text;

import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;

/** Evaluates the integer expression of an {@code #if} or {@code #line}, with macros expanded. */
final class Condition {
  private final Cursor line;
  private final Macros macros;
  private final Dialect dialect;
  private final Budget nesting = new Budget(Ceiling.NESTING);

  Condition(Cursor line, Macros macros, Dialect dialect) {
    this.line = line;
    this.macros = macros;
    this.dialect = dialect;
  }

  long evaluate() {
    return binary(1, true);
  }

  /** An operand that {@code &&} or {@code ||} skips is not {@code live}, and cannot fail. */
  private long binary(int loosest, boolean live) {
    long left = unary(live);
    while (Precedence.of(line.peek()) >= loosest) {
      Token operator = line.next();
      boolean decided = operator.is(left == 0 ? "&&" : "||");
      long right = binary(Precedence.of(operator) + 1, live && !decided);
      left = live ? apply(operator, left, right) : 0;
    }
    return left;
  }

  private static long apply(Token operator, long a, long b) {
    if (b == 0 && (operator.is("/") || operator.is("%"))) {
      throw operator.error("division by zero in a directive");
    }
    return switch (operator.text()) {
      case "||" -> truth(a != 0 || b != 0);
      case "&&" -> truth(a != 0 && b != 0);
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "&" -> a & b;
      case "==" -> truth(a == b);
      case "!=" -> truth(a != b);
      case "<" -> truth(a < b);
      case ">" -> truth(a > b);
      case "<=" -> truth(a <= b);
      case ">=" -> truth(a >= b);
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      default -> throw operator.error(operator + " is not an operator of the preprocessor");
    };
  }

  private long unary(boolean live) {
    Token token = line.next();
    nesting.spend(1, token);
    long value =
        switch (token.text()) {
          case "+" -> unary(live);
          case "-" -> -unary(live);
          case "~" -> ~unary(live);
          case "!" -> truth(unary(live) == 0);
          case "(" -> bracketed(live);
          case "defined" -> defined();
          default -> operand(token, live);
        };
    nesting.refund(1);
    return value;
  }

  private long bracketed(boolean live) {
    long value = binary(1, live);
    line.expect(")");
    return value;
  }

  private long defined() {
    boolean bracketed = line.accept("(");
    Token name = line.expect(Token.Kind.WORD, "a macro's name");
    if (bracketed) {
      line.expect(")");
    }
    return truth(macros.isDefined(name));
  }

  private long operand(Token token, boolean live) {
    if (token.kind() == Token.Kind.NUMBER) {
      return token.integerValue();
    }
    if (!token.isWord()) {
      throw token.error("expected an integer but found " + token);
    }
    if (live) {
      dialect.require(Feature.UNDEFINED_IN_CONDITION, token);
    }
    return 0;
  }

  private static long truth(boolean value) {
    return value ? 1 : 0;
  }
}
