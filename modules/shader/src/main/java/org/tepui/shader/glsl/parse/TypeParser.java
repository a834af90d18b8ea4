package org.tepui.shader.glsl.parse;

import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.text.Cursor;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Precision;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Struct;

/** The syntax of qualifiers, types, structures and precision statements. */
final class TypeParser {
  /**
   * All that comes before the names in a declaration.
   *
   * @param start its first token
   */
  record Head(
      Token start,
      boolean invariant,
      boolean centroid,
      Qualifier qualifier,
      Precision precision,
      GlslType type) {}

  private final Cursor tokens;
  private final Dialect dialect;
  private final Scopes scopes;
  private final ExpressionParser expressions;
  private final Budget openStructs = new Budget(Ceiling.STRUCT_NESTING);

  TypeParser(Cursor tokens, Dialect dialect, Scopes scopes, ExpressionParser expressions) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.scopes = scopes;
    this.expressions = expressions;
  }

  /** Whether a declaration comes next, rather than an expression. */
  boolean atDeclaration() {
    if (tokens.at("struct") || (tokens.peek().isWord() && tokens.peek(1).isWord())) {
      return true;
    }
    if (scopes.type(tokens.peek()) == null) {
      return false;
    }
    int ahead = 1;
    for (int depth = 0; depth > 0 || tokens.peek(ahead).is("["); ahead++) {
      Token token = tokens.peek(ahead);
      depth += token.is("[") ? 1 : token.is("]") ? -1 : 0;
      if (token.kind() == Token.Kind.END) {
        break;
      }
    }
    return !tokens.peek(ahead).is("(");
  }

  /** Passes a word that is a keyword in some versions only, and in the others may be a name. */
  boolean acceptQualifier(String word, Feature feature) {
    if (!tokens.at(word) || !tokens.peek(1).isWord()) {
      return false;
    }
    dialect.require(feature, tokens.next());
    return true;
  }

  Head head() {
    Token start = tokens.peek();
    boolean invariant = acceptQualifier("invariant", Feature.INVARIANT);
    boolean centroid = acceptQualifier("centroid", Feature.CENTROID);
    Qualifier qualifier =
        switch (tokens.peek().text()) {
          case "const" -> Qualifier.CONST;
          case "attribute" -> Qualifier.ATTRIBUTE;
          case "uniform" -> Qualifier.UNIFORM;
          case "varying" -> Qualifier.VARYING;
          case "in", "out", "inout" ->
              throw start.error(tokens.peek() + " is only for parameters in " + dialect.version());
          default -> Qualifier.NONE;
        };
    if (qualifier != Qualifier.NONE) {
      tokens.next();
    }
    if ((invariant || centroid) && qualifier != Qualifier.VARYING) {
      throw start.error(start + " must be followed by 'varying'");
    }
    return typed(start, invariant, centroid, qualifier);
  }

  Head parameterHead() {
    Token start = tokens.peek();
    boolean constant = tokens.accept("const");
    Qualifier qualifier = constant ? Qualifier.CONST_IN : Qualifier.IN;
    if (tokens.at("out") || tokens.at("inout")) {
      if (constant) {
        throw start.error("a const parameter cannot be " + tokens.peek());
      }
      qualifier = tokens.next().is("out") ? Qualifier.OUT : Qualifier.INOUT;
    } else {
      tokens.accept("in");
    }
    return typed(start, false, false, qualifier);
  }

  private Head typed(Token start, boolean invariant, boolean centroid, Qualifier qualifier) {
    Precision stated = statedPrecision();
    Token name = tokens.peek();
    GlslType type = tokens.at("struct") ? struct() : namedType();
    Precision precision = precision(stated, type, name);
    if (tokens.at("[")) {
      dialect.require(Feature.ARRAY_TYPES, tokens.peek());
    }
    return new Head(
        start, invariant, centroid, qualifier, precision, expressions.arraySuffix(type));
  }

  private Precision statedPrecision() {
    Precision precision = Keywords.precision(tokens.peek());
    if (precision != Precision.UNSTATED) {
      dialect.require(Feature.PRECISION, tokens.next());
    }
    return precision;
  }

  private GlslType namedType() {
    GlslType type = scopes.type(tokens.peek());
    if (type == null) {
      Keywords.explainLaterType(tokens.peek(), dialect);
      throw tokens.unexpected("a type");
    }
    tokens.next();
    return type;
  }

  private Precision precision(Precision stated, GlslType type, Token at) {
    if (!(type instanceof Basic basic) || !(basic.isNumeric() || basic.isSampler())) {
      if (stated != Precision.UNSTATED) {
        throw at.error(type + " cannot have a precision");
      }
      return stated;
    }
    if (!dialect.isEs() || dialect.lenient()) {
      return Precision.UNSTATED;
    }
    Basic kind = basic.isSampler() ? basic : Basic.vector(basic.scalar(), 1);
    Precision precision = stated == Precision.UNSTATED ? scopes.defaultPrecision(kind) : stated;
    if (precision == Precision.UNSTATED && kind == Basic.FLOAT) {
      dialect.require(Feature.UNSTATED_PRECISION, at);
    }
    return precision;
  }

  /** Reads what follows the keyword {@code precision}. */
  void defaultPrecision() {
    Precision precision = statedPrecision();
    if (precision == Precision.UNSTATED) {
      throw tokens.unexpected("lowp, mediump or highp");
    }
    Basic type = Keywords.type(tokens.peek(), dialect);
    if (type == null || !(type == Basic.FLOAT || type == Basic.INT || type.isSampler())) {
      throw tokens.unexpected("float, int or a sampler type");
    }
    tokens.next();
    tokens.expect(";");
    scopes.setDefaultPrecision(type, precision);
  }

  private Struct struct() {
    Token keyword = tokens.next();
    Token name = tokens.at("{") ? null : Keywords.name(tokens, dialect, "the structure's name");
    Struct struct = new Struct(name == null ? "unnamed structure" : name.text());
    tokens.expect("{");
    openStructs.spend(1, keyword);
    do {
      fields(struct);
    } while (!tokens.accept("}"));
    openStructs.refund(1);
    Ceiling.STRUCT_NESTING.check(struct.depth(), keyword);
    if (name != null) {
      scopes.declare(name, struct);
    }
    return struct;
  }

  private void fields(Struct struct) {
    if (tokens.at("struct")) {
      dialect.require(Feature.NESTED_STRUCTS, tokens.peek());
    }
    GlslType base = typed(tokens.peek(), false, false, Qualifier.NONE).type();
    do {
      Token name = Keywords.name(tokens, dialect, "a field's name");
      GlslType type = expressions.arraySuffix(base);
      checkComplete(type, "a field", name);
      if (struct.field(name.text()) != null) {
        throw name.error(struct + " has two fields named " + name);
      }
      Ceiling.TYPE_SIZE.check((long) struct.size() + type.size(), name);
      struct.add(name.text(), type);
    } while (tokens.accept(","));
    tokens.expect(";");
  }

  /** Refuses {@code void} and arrays without a size. */
  static void checkComplete(GlslType type, String role, Token at) {
    if (type.size() == 0) {
      throw at.error(role + " cannot be of type " + type);
    }
  }
}
