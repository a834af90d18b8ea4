package org.tepui.shader.glsl.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.Builtins;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.language.Version;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Precision;
import org.tepui.shader.glsl.tree.Struct;
import org.tepui.shader.glsl.tree.Symbol;

/** What each name means at the point that parsing has reached, and the default precisions. */
final class Scopes {
  /** A name's meaning in one scope. Only GLSL 1.10 lets a variable and functions share one. */
  static final class Meaning {
    @Nullable Symbol variable;
    @Nullable Struct struct;

    /** By the types of their parameters. */
    Map<List<GlslType>, Function> functions = Map.of();

    private Precision precision = Precision.UNSTATED;
    private final int level;
    private final @Nullable Meaning hidden;

    /** The nearest of those that it hides that has functions or a structure. */
    private final @Nullable Meaning hiddenCallable;

    private Meaning(int level, @Nullable Meaning hidden) {
      this.level = level;
      this.hidden = hidden;
      hiddenCallable = hidden == null ? null : hidden.callable();
    }

    private @Nullable Meaning callable() {
      return functions.isEmpty() && struct == null ? hiddenCallable : this;
    }
  }

  private final Dialect dialect;
  private final Map<String, Meaning> visible = new HashMap<>();
  private final Deque<List<String>> localNames = new ArrayDeque<>();
  private final List<Symbol> globals = new ArrayList<>();

  Scopes(Dialect dialect) {
    this.dialect = dialect;
    setDefaultPrecision(Basic.SAMPLER_2D, Precision.LOW);
    setDefaultPrecision(Basic.SAMPLER_CUBE, Precision.LOW);
    boolean vertex = dialect.stage() == Stage.VERTEX;
    setDefaultPrecision(Basic.INT, vertex ? Precision.HIGH : Precision.MEDIUM);
    setDefaultPrecision(Basic.FLOAT, vertex ? Precision.HIGH : Precision.UNSTATED);
  }

  void enter() {
    localNames.push(new ArrayList<>());
  }

  void leave() {
    for (String name : localNames.pop()) {
      Meaning hidden = Objects.requireNonNull(visible.remove(name)).hidden;
      if (hidden != null) {
        visible.put(name, hidden);
      }
    }
  }

  boolean isGlobal() {
    return localNames.isEmpty();
  }

  List<Symbol> globals() {
    return globals;
  }

  /** A built-in variable becomes a global of the shader when it is first named. */
  @Nullable Meaning find(String name) {
    Meaning meaning = visible.get(name);
    if (meaning == null && name.startsWith(Builtins.PREFIX)) {
      meaning = new Meaning(0, null);
      meaning.struct = Builtins.struct(name);
      meaning.variable = Builtins.symbol(name, dialect);
      if (meaning.variable != null) {
        globals.add(meaning.variable);
      }
      visible.put(name, meaning);
    }
    return meaning;
  }

  /** What a call of this name refers to, or null if that is left to the built-in functions. */
  @Nullable Meaning findCallable(String name) {
    Meaning meaning = visible.get(name);
    return meaning != null && functionsAreApart() ? meaning.callable() : meaning;
  }

  @Nullable Symbol variable(String name) {
    Meaning meaning = find(name);
    return meaning == null ? null : meaning.variable;
  }

  @Nullable Symbol variableInThisScope(String name) {
    Meaning meaning = find(name);
    return meaning == null || meaning.level != localNames.size() ? null : meaning.variable;
  }

  /** The type that a token names, by keyword or as a structure. */
  @Nullable GlslType type(Token token) {
    Basic basic = Keywords.type(token, dialect);
    Meaning meaning = basic == null && token.isWord() ? find(token.text()) : null;
    return meaning == null ? basic : meaning.struct;
  }

  void declare(Token name, Symbol variable) {
    Meaning meaning = claim(name);
    refuseIf(
        meaning.variable != null || !(meaning.functions.isEmpty() || functionsAreApart()), name);
    meaning.variable = variable;
    if (isGlobal()) {
      globals.add(variable);
    }
  }

  void declare(Token name, Struct struct) {
    Meaning meaning = claim(name);
    refuseIf(meaning.variable != null || !meaning.functions.isEmpty(), name);
    meaning.struct = struct;
  }

  /** Adds an overload, or returns false if this scope has it already. */
  boolean declare(Token name, Function function) {
    Meaning meaning = claim(name);
    refuseIf(meaning.variable != null && !functionsAreApart(), name);
    if (meaning.functions.isEmpty()) {
      meaning.functions = new LinkedHashMap<>();
    }
    return meaning.functions.put(function.parameterTypes(), function) == null;
  }

  /** For {@code float}, {@code int} or a sampler type. Its keyword serves as the name. */
  void setDefaultPrecision(Basic type, Precision precision) {
    here(type.toString()).precision = precision;
  }

  Precision defaultPrecision(Basic type) {
    Meaning meaning = visible.get(type.toString());
    return meaning == null ? Precision.UNSTATED : meaning.precision;
  }

  private boolean functionsAreApart() {
    return dialect.version() == Version.GLSL_110 || dialect.lenient();
  }

  private Meaning claim(Token name) {
    if (name.text().startsWith(Builtins.PREFIX)) {
      throw name.error(name + " cannot be declared: names that start with gl_ are reserved");
    }
    Meaning meaning = here(name.text());
    refuseIf(meaning.struct != null, name);
    return meaning;
  }

  private Meaning here(String name) {
    Meaning meaning = visible.get(name);
    if (meaning == null || meaning.level != localNames.size()) {
      meaning = new Meaning(localNames.size(), meaning);
      visible.put(name, meaning);
      if (!isGlobal()) {
        localNames.element().add(name);
      }
    }
    return meaning;
  }

  private static void refuseIf(boolean taken, Token name) {
    if (taken) {
      throw name.error(name + " is already declared in this scope");
    }
  }
}
