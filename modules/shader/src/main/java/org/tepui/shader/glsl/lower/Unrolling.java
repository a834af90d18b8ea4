package org.tepui.shader.glsl.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Node;
import org.tepui.shader.glsl.tree.Stmt;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Value;

/**
 * Decides which loops to unroll. That fuses them with the code around, and makes their subscripts
 * constant, but every copy is more for the JIT to compile.
 */
final class Unrolling {
  static final int ROLLED = -1;

  private static final int MOST_ROUNDS = 128;
  private static final int LARGEST = 4096;

  /** A loop that lanes can leave early would lose that saving. */
  private static final int LARGEST_WITH_EXIT = 384;

  /** The size of a program after which none of its loops is unrolled. */
  private static final int CROWDED = 30_000;

  private final Machine machine;
  private final Expressions expressions;

  Unrolling(Machine machine, Expressions expressions) {
    this.machine = machine;
    this.expressions = expressions;
  }

  Effects effects(List<? extends Node> code) {
    Effects effects = new Effects(machine.definitions, code);
    machine.steps.spend(effects.nodes());
    return effects;
  }

  /** How many copies of the body to make, or {@link #ROLLED}. Call it before the first test. */
  int rounds(Stmt.Loop loop) {
    if (!isCounted(loop)) {
      return ROLLED;
    }
    Costs.Cost body = machine.costs.of(loop.body());
    long budget = body.breaks() || body.returns() ? LARGEST_WITH_EXIT : LARGEST;
    long affordable = machine.builder.size() > CROWDED ? 0 : budget / Math.max(1, body.size());
    machine.flow.open();
    int rounds = count(loop, (int) Math.max(1, Math.min(MOST_ROUNDS, affordable)));
    machine.flow.abandon();
    return rounds;
  }

  /** Whether the condition and step alone decide the rounds, and can be tried out and undone. */
  private boolean isCounted(Stmt.Loop loop) {
    Effects control = effects(List.of(loop.condition(), loop.step()));
    Variables variables = machine.variables;
    for (Expr target : control.targets()) {
      if (!(variables.storageOf(target) instanceof Registers)) {
        return false;
      }
    }
    if (control.hasCalls()) {
      return false;
    }
    // Compared by storage, since each shader of the stage has its own symbol for a shared global.
    Set<Storage> used = new HashSet<>();
    for (Symbol symbol : control.used()) {
      used.add(variables.of(symbol).storage());
    }
    for (Expr target : effects(List.of(loop.body())).targets()) {
      if (variables.storageOf(target) instanceof Registers written && used.contains(written)) {
        return false;
      }
    }
    return true;
  }

  private int count(Stmt.Loop loop, int most) {
    for (int rounds = 0; rounds <= most; rounds++) {
      if (rounds > 0 || loop.testsFirst()) {
        Value again = expressions.condition(loop.condition());
        if (!again.isConstant()) {
          return ROLLED;
        }
        if (again.constantBits() == 0) {
          return rounds;
        }
      }
      if (loop.step() instanceof Stmt.Evaluate step) {
        expressions.evaluate(step.expression());
      }
    }
    return ROLLED;
  }
}
