package org.tepui.shader.glsl.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tepui.shader.glsl.builtin.BuiltinFunction;
import org.tepui.shader.glsl.builtin.Operator;
import org.tepui.shader.glsl.builtin.Overload;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.builtin.StateUniform;
import org.tepui.shader.glsl.builtin.TextureFunction;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;

/** Chooses the function that a call means (GLSL 1.20, section 6.1). */
final class Calls {
  private static final int MOST_CANDIDATES_SHOWN = 8;
  private static final int MOST_ARGUMENTS_SHOWN = 32;

  private final Dialect dialect;
  private final Scopes scopes;
  private final Folder folder;
  private final Operators operators;
  private final Map<String, List<Overload>> builtinOverloads = new HashMap<>();
  private final Budget comparisons = new Budget(Ceiling.OVERLOADS);
  private Set<Function> callees = new HashSet<>();

  Calls(Dialect dialect, Scopes scopes, Folder folder, Operators operators) {
    this.dialect = dialect;
    this.scopes = scopes;
    this.folder = folder;
    this.operators = operators;
  }

  /** Says where to note the functions that are called from now on. */
  void noteCalleesIn(Set<Function> set) {
    callees = set;
  }

  Expr call(Token name, List<Expr> arguments) {
    Scopes.Meaning meaning = scopes.findCallable(name.text());
    if (meaning != null && meaning.functions.isEmpty()) {
      throw name.error(name + " is not a function here");
    }
    Collection<Function> own = meaning == null ? List.of() : meaning.functions.values();
    // On the desktop, a shader's own function hides every built-in one of the same name.
    boolean hidden = meaning != null && !dialect.isEs() && !dialect.lenient();
    List<Overload> builtin = hidden ? List.of() : builtins(name.text());
    List<GlslType> types = Expr.typesOf(arguments);
    Function exact = meaning == null ? null : meaning.functions.get(types);
    if (exact != null) {
      return callOwn(exact, arguments, name);
    }

    List<Function> ownMatches = new ArrayList<>();
    for (Function function : own) {

      comparisons.spend(1 + types.size(), name);
      if (accepts(function, types)) {
        ownMatches.add(function);
      }
    }
    List<Overload> builtinMatches = new ArrayList<>();
    for (Overload overload : builtin) {
      if (overload.parameters().equals(types)) {
        return callBuiltin(name, overload, arguments);
      }
      if (accepts(overload, types)) {
        builtinMatches.add(overload);
      }
    }
    int matches = ownMatches.isEmpty() ? builtinMatches.size() : ownMatches.size();
    if (matches != 1) {
      throw noMatch(name, types, matches, own, builtin);
    }
    return ownMatches.isEmpty()
        ? callBuiltin(name, builtinMatches.get(0), arguments)
        : callOwn(ownMatches.get(0), arguments, name);
  }

  /** The overloads of the built-in function of this name; none if there is none. */
  List<Overload> builtins(String name) {
    List<Overload> overloads = builtinOverloads.get(name);
    if (overloads == null) {
      BuiltinFunction function = BuiltinFunction.find(name, dialect);
      TextureFunction lookup = function == null ? TextureFunction.find(name, dialect) : null;
      if (function != null) {
        overloads = function.overloads(dialect);
      } else if (lookup != null) {
        overloads = lookup.overloads(dialect.stage());
      } else if (name.equals("ftransform") && dialect.stage() == Stage.VERTEX && !dialect.isEs()) {
        overloads = List.of(new Overload(Basic.VEC4, List.of()));
      } else {
        overloads = List.of();
      }
      builtinOverloads.put(name, overloads);
    }
    return overloads;
  }

  private boolean accepts(Function function, List<GlslType> types) {
    boolean fits = function.parameters().size() == types.size();
    for (int i = 0; fits && i < types.size(); i++) {
      Symbol parameter = function.parameters().get(i);
      Qualifier qualifier = parameter.qualifier();
      fits =
          (qualifier == Qualifier.OUT || folder.converts(types.get(i), parameter.type()))
              && (!qualifier.isCopiedOut() || folder.converts(parameter.type(), types.get(i)));
    }
    return fits;
  }

  private boolean accepts(Overload overload, List<GlslType> types) {
    boolean fits = overload.parameters().size() == types.size();
    for (int i = 0; fits && i < types.size(); i++) {
      fits = folder.converts(types.get(i), overload.parameters().get(i));
    }
    return fits;
  }

  private Expr callOwn(Function function, List<Expr> arguments, Token at) {
    List<Expr> passed = new ArrayList<>();
    for (Symbol parameter : function.parameters()) {
      Expr argument = arguments.get(passed.size());
      if (parameter.qualifier().isCopiedOut()) {

        operators.markAssigned(argument, at);
        passed.add(argument);
      } else {
        passed.add(folder.convert(argument, parameter.type(), "the argument", at));
      }
    }
    callees.add(function);
    return new Expr.Call(function, passed);
  }

  private Expr callBuiltin(Token name, Overload overload, List<Expr> arguments) {
    List<Expr> passed = new ArrayList<>();
    for (GlslType type : overload.parameters()) {
      passed.add(folder.convert(arguments.get(passed.size()), type, "the argument", name));
    }
    BuiltinFunction function = BuiltinFunction.find(name.text(), dialect);
    if (function != null) {
      return function.isConstant() && dialect.allows(Feature.CONSTANT_CALLS)
          ? folder.apply(overload.result(), function, passed)
          : new Expr.Apply(overload.result(), function, passed);
    }
    TextureFunction lookup = TextureFunction.find(name.text(), dialect);
    return lookup != null ? lookup.call(passed) : fixedTransform();
  }

  private Expr fixedTransform() {
    List<Expr> operands =
        List.of(builtin(StateUniform.COMBINED.glslName()), builtin(StageVariable.VERTEX_NAME));
    return new Expr.Apply(Basic.VEC4, Operator.MATRIX_PRODUCT, operands);
  }

  private Expr builtin(String name) {
    Symbol symbol = Objects.requireNonNull(scopes.variable(name));
    symbol.mark(Symbol.Mark.USED);
    return new Expr.Read(symbol);
  }

  private GlslException noMatch(
      Token name,
      List<GlslType> types,
      int matches,
      Collection<Function> own,
      List<Overload> builtin) {
    List<String> candidates = new ArrayList<>();
    for (Function function : own) {
      candidates.add(function.signature());
    }
    for (Overload overload : builtin) {
      candidates.add(Function.signature(name.text(), overload.parameters()));
    }
    if (candidates.isEmpty()) {
      Keywords.explainLaterType(name, dialect);
      return name.error(
          "no function "
              + name
              + " is declared or built into "
              + dialect.stage()
              + " shaders of "
              + dialect.version());
    }
    int shown = Math.min(candidates.size(), MOST_CANDIDATES_SHOWN);
    String call =
        types.size() > MOST_ARGUMENTS_SHOWN
            ? name.text() + " with " + types.size() + " arguments"
            : Function.signature(name.text(), types);
    return name.error(
        call
            + (matches == 0 ? " matches none of " : " matches more than one of ")
            + String.join(", ", candidates.subList(0, shown))
            + (shown < candidates.size() ? ", ..." : ""));
  }
}
