package org.tepui.shader.glsl.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.Overload;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.parse.TypeParser.Head;
import org.tepui.shader.glsl.text.Cursor;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;

/** The headings of functions, and the rules for declaring one more than once. */
final class PrototypeParser {
  /**
   * A heading that has been read.
   *
   * @param function the same for every declaration of one signature
   * @param names of the parameters as this heading has them; null for one without
   */
  record Heading(
      Token name, Function function, List<Symbol> parameters, List<@Nullable Token> names) {}

  private final Cursor tokens;
  private final Dialect dialect;
  private final Scopes scopes;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final Map<String, Function> functions = new LinkedHashMap<>();

  PrototypeParser(
      Cursor tokens,
      Dialect dialect,
      Scopes scopes,
      TypeParser types,
      ExpressionParser expressions) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.scopes = scopes;
    this.types = types;
    this.expressions = expressions;
  }

  List<Function> functions() {
    return List.copyOf(functions.values());
  }

  /** Reads from a function's name to its closing bracket, and declares it. */
  Heading heading(Head head) {
    Token name = Keywords.name(tokens, dialect, "a function's name");
    checkResult(head, name);
    List<Symbol> parameters = new ArrayList<>();
    List<@Nullable Token> names = new ArrayList<>();
    tokens.expect("(");
    boolean none = tokens.acceptEmptyList();
    if (!none) {
      do {
        Head parameter = types.parameterHead();
        Token parameterName =
            tokens.peek().isWord() ? Keywords.name(tokens, dialect, "a parameter's name") : null;
        names.add(parameterName);
        parameters.add(parameter(parameter, parameterName == null ? "" : parameterName.text()));
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    if (name.is("main") && (head.type() != Basic.VOID || !none)) {
      throw name.error("main must be declared as void main()");
    }
    Function function = new Function(name.text(), head.type(), head.precision(), parameters);
    return new Heading(name, declare(name, function), parameters, names);
  }

  private void checkResult(Head head, Token name) {
    if (head.qualifier() != Qualifier.NONE) {
      throw head.start().error("the result of a function cannot be " + head.start());
    }
    if (head.type() instanceof ArrayType) {
      dialect.require(Feature.ARRAY_VALUES, name);
      TypeParser.checkComplete(head.type(), "a result", name);
    }
    if (head.type().hasSampler()) {
      throw name.error("a function cannot return a sampler");
    }
  }

  private Symbol parameter(Head head, String name) {
    GlslType type = expressions.arraySuffix(head.type());
    TypeParser.checkComplete(type, "a parameter", head.start());
    if (type.hasSampler() && head.qualifier().isCopiedOut()) {
      throw head.start().error("a sampler cannot be an " + head.qualifier());
    }
    if (type instanceof ArrayType && head.qualifier().isCopiedOut()) {
      dialect.require(Feature.ARRAY_OUT_PARAMETERS, head.start());
    }
    return new Symbol(name, type, head.qualifier(), head.precision());
  }

  private Function declare(Token name, Function declared) {
    if (!dialect.allows(Feature.REPLACED_BUILTINS)) {
      for (Overload overload : expressions.calls().builtins(name.text())) {
        if (overload.parameters().equals(declared.parameterTypes())) {
          dialect.require(Feature.REPLACED_BUILTINS, name);
        }
      }
    }
    Function earlier = functions.putIfAbsent(declared.signature(), declared);
    Function function = earlier == null ? declared : earlier;
    if (!function.agreesWith(declared)) {
      throw name.error(
          declared.signature() + " was declared with another result or other qualifiers");
    }
    if (!scopes.declare(name, function) && !tokens.at("{") && function.body() == null) {
      dialect.require(Feature.REPEATED_PROTOTYPES, name);
    }
    return function;
  }
}
