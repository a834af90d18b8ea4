package org.tepui.shader.glsl.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.Node;
import org.tepui.shader.glsl.tree.Stmt;
import org.tepui.shader.glsl.tree.Symbol;

/** What some code can do to variables from outside it, through the functions that it calls too. */
public final class Effects {
  private final Set<Symbol> used = new LinkedHashSet<>();
  private final Set<Symbol> assigned = new LinkedHashSet<>();
  private final Set<Symbol> declared = new HashSet<>();
  private final Set<Function> called = new HashSet<>();
  private int nodes;

  public Effects(Definitions definitions, List<? extends Node> code) {
    Deque<Node> pending = new ArrayDeque<>(code);
    for (; !pending.isEmpty(); nodes++) {
      Node node = pending.remove();
      pending.addAll(node.children());
      if (node instanceof Expr.Read read) {
        used.add(read.symbol());
      } else if (node instanceof Expr.Assign assign) {
        assigned.add(assign.target().root());
      } else if (node instanceof Expr.Update update) {
        assigned.add(update.target().root());
      } else if (node instanceof Stmt.Declare declare) {
        declared.add(declare.symbol());
      } else if (node instanceof Expr.Call call) {
        follow(call, definitions.of(call.function()), pending);
      }
    }
    used.removeAll(declared);
    assigned.removeAll(declared);
  }

  private void follow(Expr.Call call, Function function, Deque<Node> pending) {
    for (int i = 0; i < call.arguments().size(); i++) {
      if (function.parameters().get(i).qualifier().isCopiedOut()) {
        assigned.add(call.arguments().get(i).root());
      }
    }
    if (called.add(function) && function.body() != null) {
      declared.addAll(function.parameters());
      pending.add(function.body());
    }
  }

  /** The variables that it reads or writes. */
  public Set<Symbol> used() {
    return used;
  }

  Set<Symbol> assigned() {
    return assigned;
  }

  boolean hasCalls() {
    return !called.isEmpty();
  }

  /** How much code that was. */
  int nodes() {
    return nodes;
  }
}
