package org.tepui.shader.glsl.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.lower.Definitions;
import org.tepui.shader.glsl.lower.Effects;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.glsl.tree.Unit;

/** The shaders of one stage, joined: one set of globals, and one definition of each function. */
final class Assembly implements Definitions {
  private static final int MOST_NAMES_SHOWN = 32;

  private final Stage stage;
  private final Map<String, Global> globals = new LinkedHashMap<>();
  private final Map<String, Function> definitions = new LinkedHashMap<>();
  private final List<Expr> steps = new ArrayList<>();
  private boolean allInvariant;

  Assembly(Stage stage, List<Unit> units) {
    this.stage = stage;
    for (Unit unit : units) {
      addGlobals(unit);
      addFunctions(unit);
      allInvariant |= unit.allInvariant();
    }
    addInitializers(units);
    Function main = definitions.get("main()");
    if (main == null) {
      throw new GlslException("no " + stage + " shader defines main()");
    }
    steps.add(new Expr.Call(main, List.of()));
    refuseRecursion();
    for (Symbol symbol : new Effects(this, steps).used()) {
      Objects.requireNonNull(globals.get(symbol.name())).active = true;
    }
    for (Global global : globals.values()) {
      global.active |= global.qualifier() == Qualifier.UNIFORM && global.value() != null;
    }
  }

  private void addGlobals(Unit unit) {
    for (Symbol symbol : unit.globals()) {
      Global global = globals.get(symbol.name());
      if (global == null) {
        globals.put(symbol.name(), new Global(symbol));
      } else {
        global.merge(symbol);
      }
    }
  }

  private void addFunctions(Unit unit) {
    for (Function function : unit.functions()) {
      if (function.body() != null && definitions.put(function.signature(), function) != null) {
        throw new GlslException("two " + stage + " shaders define " + function.signature());
      }
    }
  }

  private void addInitializers(List<Unit> units) {
    Set<Global> initialized = new HashSet<>();
    for (Unit unit : units) {
      for (Expr.Assign initializer : unit.initializers()) {
        Symbol symbol = Objects.requireNonNull(initializer.target().root());
        Global global = Objects.requireNonNull(globals.get(symbol.name()));
        if (global.value() != null || !initialized.add(global)) {
          throw new GlslException(global + " has several initializers, which are not all constant");
        }
        steps.add(initializer);
      }
    }
  }

  /** Strikes out functions that nothing left calls; any that remain are in or below a cycle. */
  private void refuseRecursion() {
    Map<String, Integer> callers = new LinkedHashMap<>();
    for (Function function : definitions.values()) {
      for (Function callee : function.callees()) {
        callers.put(callee.signature(), callers.getOrDefault(callee.signature(), 0) + 1);
      }
    }
    Deque<String> uncalled = new ArrayDeque<>();
    for (String signature : definitions.keySet()) {
      if (!callers.containsKey(signature)) {
        uncalled.add(signature);
      }
    }
    while (!uncalled.isEmpty()) {
      Function function = definitions.get(uncalled.remove());
      for (Function callee : function == null ? Set.<Function>of() : function.callees()) {
        int left = Objects.requireNonNull(callers.remove(callee.signature())) - 1;
        if (left == 0) {
          uncalled.add(callee.signature());
        } else {
          callers.put(callee.signature(), left);
        }
      }
    }
    if (!callers.isEmpty()) {
      List<String> all = new ArrayList<>(callers.keySet());
      String names =
          String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMES_SHOWN)))
              + (all.size() > MOST_NAMES_SHOWN ? ", ..." : "");
      throw new GlslException("recursion is not allowed, and there is some among " + names);
    }
  }

  @Override
  public Function of(Function declared) {
    if (declared.body() != null) {
      return declared;
    }
    Function definition = definitions.get(declared.signature());
    if (definition == null) {
      return declared;
    }
    if (!definition.agreesWith(declared)) {
      throw new GlslException(
          declared.signature() + " is defined with another result or other qualifiers");
    }
    return definition;
  }

  Stage stage() {
    return stage;
  }

  /** What the stage does: the globals' initializers, and then a call of main. */
  List<Expr> steps() {
    return steps;
  }

  @Nullable Global global(String name) {
    return globals.get(name);
  }

  /** In order of declaration. */
  Collection<Global> globals() {
    return globals.values();
  }

  boolean has(String name, Symbol.Mark mark) {
    Global global = globals.get(name);
    return global != null && global.is(mark);
  }

  boolean isAllInvariant() {
    return allInvariant;
  }
}
