package org.tepui.shader.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.text.Cursor;
import org.tepui.shader.glsl.text.Precedence;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;

/** The syntax of expressions. */
final class ExpressionParser {
  private static final Set<String> ASSIGNMENTS =
      Set.of("=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=");

  private final Cursor tokens;
  private final Dialect dialect;
  private final Scopes scopes;
  private final Budget nesting;
  private final Operators operators;
  private final Selections selections;
  private final Constructors constructors;
  private final Calls calls;

  ExpressionParser(Cursor tokens, Dialect dialect, Scopes scopes, Folder folder, Budget nesting) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.scopes = scopes;
    this.nesting = nesting;
    operators = new Operators(dialect, folder);
    selections = new Selections(dialect, folder);
    constructors = new Constructors(dialect, folder);
    calls = new Calls(dialect, scopes, folder, operators);
  }

  Calls calls() {
    return calls;
  }

  Expr expression() {
    Expr first = assignment();
    if (!tokens.at(",")) {
      return first;
    }
    List<Expr> steps = new ArrayList<>(List.of(first));
    while (tokens.accept(",")) {
      steps.add(assignment());
    }
    return operators.sequence(steps);
  }

  /** An expression with no comma at its top. */
  Expr assignment() {
    nesting.spend(1, tokens.peek());
    Expr result = binary(1);
    if (tokens.at("?")) {
      Token question = tokens.next();
      Expr ifTrue = expression();
      tokens.expect(":");
      result = operators.choice(question, result, ifTrue, assignment());
    } else if (ASSIGNMENTS.contains(tokens.peek().text())) {
      result = operators.assign(tokens.next(), result, assignment());
    }
    nesting.refund(1);
    return result;
  }

  private Expr binary(int loosest) {
    Expr left = unary();
    while (Precedence.of(tokens.peek()) >= loosest) {
      Token operator = tokens.next();
      left = operators.binary(operator, left, binary(Precedence.of(operator) + 1));
    }
    return left;
  }

  private Expr unary() {
    return switch (tokens.peek().text()) {
      case "++", "--" -> operators.step(tokens.next(), operand(), false);
      case "+", "-", "!", "~" -> operators.unary(tokens.next(), operand());
      default -> postfix();
    };
  }

  private Expr operand() {
    nesting.spend(1, tokens.peek());
    Expr operand = unary();
    nesting.refund(1);
    return operand;
  }

  private Expr postfix() {
    Expr result = primary();
    int suffixes = 0;
    for (; tokens.at("[") || tokens.at(".") || tokens.at("++") || tokens.at("--"); suffixes++) {
      Token token = tokens.next();
      nesting.spend(1, token);
      if (token.is("[")) {
        result = selections.index(result, expression(), token);
        tokens.expect("]");
      } else if (token.is(".")) {
        result = selection(result);
      } else {
        result = operators.step(token, result, true);
      }
    }
    nesting.refund(suffixes);
    return result;
  }

  private Expr selection(Expr base) {
    Token name = tokens.expect(Token.Kind.WORD, "a field's name");
    if (!tokens.accept("(")) {
      return selections.field(base, name);
    }
    tokens.expect(")");
    return selections.length(base, name);
  }

  private Expr primary() {
    Token token = tokens.peek();
    if (token.kind() == Token.Kind.NUMBER) {
      return Literals.number(tokens.next(), dialect);
    }
    if (tokens.accept("true") || tokens.accept("false")) {
      return token.is("true") ? Expr.Constant.TRUE : Expr.Constant.FALSE;
    }
    if (tokens.accept("(")) {
      Expr inner = expression();
      tokens.expect(")");
      return inner;
    }
    GlslType type = scopes.type(token);
    if (type != null) {
      tokens.next();
      return constructors.construct(arraySuffix(type), arguments(), token);
    }
    Keywords.name(tokens, dialect, "an expression");
    return tokens.at("(") ? calls.call(token, arguments()) : variable(token);
  }

  private Expr variable(Token name) {
    Symbol symbol = scopes.variable(name.text());
    if (symbol == null) {
      Keywords.explainLaterType(name, dialect);
      throw name.error("no variable " + name + " is declared");
    }
    if (!tokens.at("[") && symbol.type() instanceof ArrayType array) {
      if (array.length() == ArrayType.UNSIZED) {
        throw name.error(symbol + " has no size, so only its elements can be used");
      }
      symbol.useLength(array.length());
    }
    symbol.mark(Symbol.Mark.USED);
    Expr.Constant value = symbol.value();
    return symbol.qualifier() == Qualifier.CONST && value != null ? value : new Expr.Read(symbol);
  }

  private List<Expr> arguments() {
    tokens.expect("(");
    List<Expr> arguments = new ArrayList<>();
    if (!tokens.acceptEmptyList()) {
      do {
        arguments.add(assignment());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    return arguments;
  }

  /** Reads {@code [size]} or {@code []} if one comes next, and returns the type that results. */
  GlslType arraySuffix(GlslType element) {
    Token bracket = tokens.peek();
    if (!tokens.accept("[")) {
      return element;
    }
    if (element instanceof ArrayType || element == Basic.VOID) {
      throw bracket.error("there are no arrays of " + element);
    }
    if (tokens.accept("]")) {
      dialect.require(Feature.UNSIZED_ARRAYS, bracket);
      return arraySuffix(new ArrayType(element, ArrayType.UNSIZED));
    }
    if (!(assignment() instanceof Expr.Constant size) || size.type() != Basic.INT) {
      throw bracket.error("the size of an array must be a constant int");
    }
    tokens.expect("]");
    return arraySuffix(ArrayType.of(element, size.words()[0], bracket));
  }
}
