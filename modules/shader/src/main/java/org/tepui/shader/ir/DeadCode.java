package org.tepui.shader.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes the statements that no output depends on, loops without effect included. */
final class DeadCode {
  /** A guard or loop, whose condition is needed if any store inside it is. */
  private record Body(Value condition, @Nullable Body outer) {}

  private record Write(Statement.Store store, @Nullable Body body) {}

  private final boolean[] liveValues;
  private final Set<Variable> liveVariables = new HashSet<>();

  private final Map<Variable, List<Write>> writes = new HashMap<>();
  private final Set<Body> liveBodies = Collections.newSetFromMap(new IdentityHashMap<>());

  private DeadCode(int valueCount) {
    liveValues = new boolean[valueCount];
  }

  static List<Statement> remove(List<Statement> body, Collection<Value> outputs, int valueCount) {
    DeadCode pass = new DeadCode(valueCount);
    pass.findStores(body, null);
    pass.mark(new ArrayDeque<>(outputs));
    return pass.sweep(body);
  }

  private void findStores(List<Statement> statements, @Nullable Body body) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Store store) {
        writes
            .computeIfAbsent(store.variable(), unused -> new ArrayList<>())
            .add(new Write(store, body));
      } else if (statement instanceof Statement.Guard guard) {
        findStores(guard.body(), new Body(guard.mask(), body));
      } else if (statement instanceof Statement.Loop loop) {
        findStores(loop.body(), new Body(loop.again(), body));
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
        for (Write write : writes.getOrDefault(load.variable(), List.of())) {
          addNeeds(write, pending);
        }
      }
    }
  }

  private void addNeeds(Write write, Deque<Value> pending) {
    Collections.addAll(pending, write.store.index(), write.store.value(), write.store.mask());
    for (Body body = write.body; body != null && liveBodies.add(body); body = body.outer) {
      pending.push(body.condition);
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
