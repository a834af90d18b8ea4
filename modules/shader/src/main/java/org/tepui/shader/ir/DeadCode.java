package org.tepui.shader.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Removes the statements that no output depends on, loops without effect included. */
final class DeadCode {
  private final boolean[] liveValues;
  private final Set<Variable> liveVariables = new HashSet<>();

  /** For each variable, the operands of its stores and the conditions of the bodies round them. */
  private final Map<Variable, List<Value>> needs = new HashMap<>();

  private DeadCode(int valueCount) {
    liveValues = new boolean[valueCount];
  }

  static List<Statement> remove(List<Statement> body, Collection<Value> outputs, int valueCount) {
    DeadCode pass = new DeadCode(valueCount);
    pass.findStores(body, new ArrayDeque<>());
    pass.mark(new ArrayDeque<>(outputs));
    return pass.sweep(body);
  }

  private void findStores(List<Statement> body, Deque<Value> conditions) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Store store) {
        List<Value> values = needs.computeIfAbsent(store.variable(), unused -> new ArrayList<>());
        values.addAll(List.of(store.index(), store.value(), store.mask()));
        values.addAll(conditions);
      } else if (statement instanceof Statement.Guard guard) {
        conditions.push(guard.mask());
        findStores(guard.body(), conditions);
        conditions.pop();
      } else if (statement instanceof Statement.Loop loop) {
        conditions.push(loop.again());
        findStores(loop.body(), conditions);
        conditions.pop();
      }
    }
  }

  private void mark(Deque<Value> pending) {
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (liveValues[value.id()]) {
        continue;
      }
      liveValues[value.id()] = true;
      for (Value operand : value.expression().operands()) {
        pending.push(operand);
      }
      if (value.expression() instanceof Expression.Load load
          && liveVariables.add(load.variable())) {
        pending.addAll(needs.getOrDefault(load.variable(), List.of()));
      }
    }
  }

  private List<Statement> sweep(List<Statement> body) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : body) {
      if (statement instanceof Statement.Guard guard) {
        List<Statement> inner = sweep(guard.body());
        if (!inner.isEmpty()) {
          kept.add(new Statement.Guard(guard.mask(), inner));
        }
      } else if (statement instanceof Statement.Loop loop) {
        List<Statement> inner = sweep(loop.body());
        if (!inner.isEmpty()) {
          kept.add(new Statement.Loop(inner, loop.again()));
        }
      } else if (statement instanceof Statement.Store store) {
        if (liveVariables.contains(store.variable())) {
          kept.add(store);
        }
      } else if (statement instanceof Value value && liveValues[value.id()]) {
        kept.add(value);
      }
    }
    return List.copyOf(kept);
  }
}
