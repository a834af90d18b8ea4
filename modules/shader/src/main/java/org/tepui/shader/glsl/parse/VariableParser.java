package org.tepui.shader.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.parse.TypeParser.Head;
import org.tepui.shader.glsl.text.Cursor;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Stmt;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Type;

/** Declarations of variables, and the rules of their qualifiers (GLSL 1.20, section 4.3). */
final class VariableParser {
  private final Cursor tokens;
  private final Dialect dialect;
  private final Scopes scopes;
  private final Folder folder;
  private final ExpressionParser expressions;
  private final List<Expr.Assign> globalInitializers = new ArrayList<>();

  VariableParser(
      Cursor tokens, Dialect dialect, Scopes scopes, Folder folder, ExpressionParser expressions) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.scopes = scopes;
    this.folder = folder;
    this.expressions = expressions;
  }

  List<Expr.Assign> globalInitializers() {
    return globalInitializers;
  }

  /** Reads the names after a head, and the semicolon. Locals add statements to {@code block}. */
  void declarators(Head head, List<Stmt> block) {
    if (!tokens.at(";")) {
      do {
        declarator(head, block);
      } while (tokens.accept(","));
    }
    tokens.expect(";");
  }

  void declarator(Head head, List<Stmt> block) {
    Token name = Keywords.name(tokens, dialect, "a variable's name");
    GlslType type = expressions.arraySuffix(head.type());
    checkQualifier(head, type, name);
    Expr initializer = tokens.at("=") ? initializer(head.qualifier(), type) : null;
    if (initializer != null) {
      type = initializer.type();
    } else if (head.qualifier() == Qualifier.CONST) {
      throw name.error("constant " + name + " needs an initializer");
    }
    Symbol resized = resize(name, head.qualifier(), type);
    if (resized == null || initializer != null) {
      initialize(resized == null ? declare(head, name, type) : resized, initializer, name, block);
    }
  }

  private Symbol declare(Head head, Token name, GlslType type) {
    Symbol symbol = new Symbol(name.text(), type, head.qualifier(), head.precision());
    if (head.invariant()) {
      symbol.mark(Symbol.Mark.INVARIANT);
    }
    if (head.centroid()) {
      symbol.mark(Symbol.Mark.CENTROID);
    }
    scopes.declare(name, symbol);
    return symbol;
  }

  private void initialize(Symbol symbol, @Nullable Expr initializer, Token name, List<Stmt> block) {
    if (initializer instanceof Expr.Constant constant
        && (scopes.isGlobal() || symbol.qualifier() == Qualifier.CONST)) {
      folder.countInitializer(constant);
      symbol.setValue(constant);
    } else if (!scopes.isGlobal()) {
      block.add(new Stmt.Declare(symbol, initializer));
    } else if (initializer != null) {
      dialect.require(Feature.VARIABLE_GLOBAL_INITIALIZERS, name);
      globalInitializers.add(new Expr.Assign(new Expr.Read(symbol), initializer));
    }
  }

  private void checkQualifier(Head head, GlslType type, Token name) {
    Qualifier qualifier = head.qualifier();
    if (type == Basic.VOID) {
      throw name.error("a variable cannot be of type void");
    }
    if (type.hasSampler() && qualifier != Qualifier.UNIFORM) {
      throw name.error(name + " holds a sampler, so it must be a uniform or a parameter");
    }
    if (qualifier != Qualifier.NONE && qualifier != Qualifier.CONST && !scopes.isGlobal()) {
      throw head.start().error(qualifier + " " + name + " must be declared outside functions");
    }
    if (qualifier == Qualifier.ATTRIBUTE && dialect.stage() != Stage.VERTEX) {
      throw head.start().error("only vertex shaders have attributes");
    }
    GlslType single =
        qualifier == Qualifier.VARYING && type instanceof ArrayType array ? array.element() : type;
    if ((qualifier == Qualifier.ATTRIBUTE || qualifier == Qualifier.VARYING)
        && !(single instanceof Basic basic && basic.scalar() == Type.FLOAT)) {
      throw name.error(qualifier + " " + name + " must be a float, vector or matrix, not " + type);
    }
  }

  private Expr initializer(Qualifier qualifier, GlslType declared) {
    Token equals = tokens.next();
    if (qualifier == Qualifier.ATTRIBUTE
        || qualifier == Qualifier.VARYING
        || declared.hasSampler()) {
      throw equals.error("attributes, varyings and samplers cannot have initializers");
    }
    Expr value = expressions.assignment();
    GlslType type = declared;
    if (declared instanceof ArrayType array) {
      dialect.require(Feature.ARRAY_VALUES, equals);
      if (array.length() == ArrayType.UNSIZED && value.type() instanceof ArrayType given) {
        type = new ArrayType(array.element(), given.length());
      }
    }
    value = folder.convert(value, type, "the initializer", equals);
    if (qualifier == Qualifier.UNIFORM) {
      dialect.require(Feature.UNIFORM_INITIALIZERS, equals);
      if (!(value instanceof Expr.Constant)) {
        throw equals.error("the initializer of a uniform must be constant");
      }
    }
    if (qualifier == Qualifier.CONST && !(value instanceof Expr.Constant)) {
      dialect.require(Feature.VARIABLE_CONSTANTS, equals);
    }
    return value;
  }

  /** If this is a second declaration of an unsized array, applies it and returns the array. */
  private @Nullable Symbol resize(Token name, Qualifier qualifier, GlslType type) {
    Symbol earlier = scopes.variableInThisScope(name.text());
    if (earlier == null
        || earlier.qualifier() != qualifier
        || !(type instanceof ArrayType array)
        || !earlier.type().equals(new ArrayType(array.element(), ArrayType.UNSIZED))) {
      return null;
    }
    if (array.length() != ArrayType.UNSIZED && array.length() < earlier.usedLength()) {
      throw name.error(name + " has already been used with index " + (earlier.usedLength() - 1));
    }
    if (name.is(StageVariable.TEX_COORD) && array.length() > Limits.TEXTURE_COORDS) {
      throw name.error(name + " can have at most " + Limits.TEXTURE_COORDS + " elements");
    }
    earlier.resize(array);
    return earlier;
  }

  /** Reads the names in {@code invariant a, b;}. */
  void invariants() {
    do {
      Token name = Keywords.name(tokens, dialect, "a variable's name");
      Symbol symbol = scopes.variable(name.text());
      if (symbol == null || !scopes.isGlobal() || !canBeInvariant(symbol)) {
        throw name.error(
            "only what passes between stages can be made invariant, outside functions");
      }
      if (symbol.is(Symbol.Mark.USED)) {
        throw name.error(name + " must be made invariant before it is used");
      }
      symbol.mark(Symbol.Mark.INVARIANT);
    } while (tokens.accept(","));
    tokens.expect(";");
  }

  private boolean canBeInvariant(Symbol symbol) {
    return switch (symbol.qualifier()) {
      case VARYING -> true;
      case OUTPUT -> dialect.stage() == Stage.VERTEX || dialect.isEs();
      case INPUT -> symbol.type() != Basic.BOOL || !dialect.isEs();
      default -> false;
    };
  }
}
