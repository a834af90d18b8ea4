package org.tepui.shader.glsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
  private final List<Expr> targets = new ArrayList<>();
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
        targets.add(assign.target());
      } else if (node instanceof Expr.Update update) {
        targets.add(update.target());
      } else if (node instanceof Stmt.Declare declare) {
        declared.add(declare.symbol());
      } else if (node instanceof Expr.Call call) {
        follow(call, definitions.of(call.function()), pending);
      }
    }
    used.removeAll(declared);
  }

  private void follow(Expr.Call call, Function function, Deque<Node> pending) {
    for (int i = 0; i < call.arguments().size(); i++) {
      if (function.parameters().get(i).qualifier().isCopiedOut()) {
        targets.add(call.arguments().get(i));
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

  /** The variables, or parts of them, that it writes. */
  List<Expr> targets() {
    List<Expr> outside = new ArrayList<>();
    for (Expr target : targets) {
      if (!declared.contains(target.root())) {
        outside.add(target);
      }
    }
    return outside;
  }

  boolean hasCalls() {
    return !called.isEmpty();
  }

  /** How much code that was. */
  int nodes() {
    return nodes;
  }
}
