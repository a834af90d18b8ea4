package org.tepui.shader.glsl.lower;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.tree.Basic;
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

  /** The storage of the variable that an expression is, or is a part of. */
  Storage storageOf(Expr part) {
    return of(Objects.requireNonNull(part.root())).storage();
  }

  /** The cells that writes to these targets can change. Vectors and matrices count as a whole. */
  Set<Cell> cellsOf(List<Expr> targets) {
    Set<Cell> cells = new LinkedHashSet<>();
    for (Expr target : targets) {
      if (storageOf(target) instanceof Registers registers) {
        Expr whole = target;
        while (whole instanceof Expr.Part part && part.base().type() instanceof Basic) {
          whole = part.base();
        }
        addCells(whole, 0, whole.type().size(), registers.cells(), cells);
      }
    }
    return cells;
  }

  /** Adds the cells, from {@code all} of a variable's, that some scalars of a part may be. */
  private void addCells(Expr part, int offset, int count, List<Cell> all, Set<Cell> to) {
    steps.spend(1);
    if (part instanceof Expr.Member member) {
      addCells(member.base(), member.offset() + offset, count, all, to);
    } else if (part instanceof Expr.Index element) {
      int stride = element.type().size();
      if (element.index() instanceof Expr.Constant index) {
        addCells(element.base(), index.words()[0] * stride + offset, count, all, to);
      } else {
        for (int start = 0; start < element.base().type().size(); start += stride) {
          addCells(element.base(), start + offset, count, all, to);
        }
      }
    } else {
      steps.spend(count);
      to.addAll(all.subList(offset, offset + count));
    }
  }
}
