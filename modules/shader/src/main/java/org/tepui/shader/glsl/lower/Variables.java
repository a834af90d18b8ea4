package org.tepui.shader.glsl.lower;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Value;

/** The storage of each variable. Nothing is recursive, so a symbol has one instance at a time. */
final class Variables {
  private final Builder builder;
  private final Flow flow;
  private final Budget steps;

  private final Map<Symbol, Place> places = new HashMap<>();

  Variables(Builder builder, Flow flow, Budget steps) {
    this.builder = builder;
    this.flow = flow;
    this.steps = steps;
  }

  Place of(Symbol symbol) {
    return Objects.requireNonNull(places.get(symbol), symbol.name());
  }

  void bind(Symbol symbol, Place place) {
    places.put(symbol, place);
  }

  /** Starts a new instance of a local or parameter. */
  void declare(Symbol symbol, Value @Nullable [] initial) {
    bind(symbol, create(symbol.sizedType(), symbol.is(Symbol.Mark.ADDRESSED), initial));
  }

  Place temporary(GlslType type, Value @Nullable [] initial) {
    return create(type, false, initial);
  }

  /** New storage, which is zero if {@code initial} is null. */
  Place create(GlslType type, boolean addressed, Value @Nullable [] initial) {
    if (!addressed) {
      Value[] values =
          initial != null ? initial : new Expr.Constant(type, new int[type.size()]).values(builder);
      return Place.whole(new Registers(flow, steps, values), type);
    }
    Place place = Place.whole(new Memory(builder, flow, type.size()), type);
    if (initial != null) {
      place.write(initial);
    }
    return place;
  }

  /** The cells of those of the variables that are held in registers. */
  Set<Flow.Cell> cells(Set<Symbol> symbols) {
    Set<Flow.Cell> cells = new LinkedHashSet<>();
    for (Symbol symbol : symbols) {
      if (of(symbol).storage() instanceof Registers registers) {
        cells.addAll(registers.cells());
      }
    }
    steps.spend(cells.size());
    return cells;
  }
}
