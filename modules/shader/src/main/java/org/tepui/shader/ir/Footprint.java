package org.tepui.shader.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds how many scalars each lane must hold at once, which decides a renderer's memory. */
public final class Footprint {
  /** A loop that is being visited, with the values from before it that every round needs. */
  private record OpenLoop(int start, List<Value> needed) {}

  /** By the ids of values, in statements from the start. Zero if it is the same in all lanes. */
  private final int[] born;

  private final int[] lastUse;
  private final Set<Variable> variables = new HashSet<>();
  private final List<OpenLoop> loops = new ArrayList<>();
  private int now;

  private Footprint(int valueCount) {
    born = new int[valueCount];
    lastUse = new int[valueCount];
  }

  /** All of its variables, and the most values that are computed and still needed at one point. */
  public static long of(Program program) {
    Footprint pass = new Footprint(program.valueCount());
    pass.visit(program.body());
    long scalars = pass.mostValues();
    for (Variable variable : pass.variables) {
      scalars += variable.length();
    }
    return scalars;
  }

  private void visit(List<Statement> body) {
    for (Statement statement : body) {
      now++;
      if (statement instanceof Value value) {
        define(value);
      } else if (statement instanceof Statement.Store store) {
        variables.add(store.variable());
        use(store.index());
        use(store.value());
        use(store.mask());
      } else if (statement instanceof Statement.Guard guard) {
        use(guard.mask());
        visit(guard.body());
      } else if (statement instanceof Statement.Loop loop) {
        loops.add(new OpenLoop(now, new ArrayList<>()));
        visit(loop.body());
        use(loop.again());
        for (Value value : loops.remove(loops.size() - 1).needed) {
          lastUse[value.id()] = now;
        }
      }
    }
  }

  private void define(Value value) {
    Expression expression = value.expression();
    boolean varies =
        !(expression instanceof Expression.Constant
            || expression instanceof Expression.Apply
            || expression instanceof Expression.Fetch);
    for (Value operand : expression.operands()) {
      varies |= born[operand.id()] != 0;
      use(operand);
    }
    if (expression instanceof Expression.Load load) {
      variables.add(load.variable());
    }
    born[value.id()] = varies ? now : 0;
    lastUse[value.id()] = now;
  }

  private void use(Value value) {
    lastUse[value.id()] = now;
    for (OpenLoop loop : loops) {
      if (born[value.id()] < loop.start) {
        loop.needed.add(value);
        return;
      }
    }
  }

  private int mostValues() {
    int[] change = new int[now + 1];
    for (int id = 0; id < born.length; id++) {
      if (born[id] != 0) {
        change[born[id]]++;
        change[lastUse[id]]--;
      }
    }
    int alive = 0;
    int most = 0;
    for (int step : change) {
      alive += step;
      most = Math.max(most, alive);
    }
    return most;
  }
}
