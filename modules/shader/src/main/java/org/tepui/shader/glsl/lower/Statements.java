package org.tepui.shader.glsl.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.Stmt;
import org.tepui.shader.ir.Value;

/** Lowers statements, and the bodies of called functions in place. */
final class Statements implements Expressions.Inliner {
  /** Where the jumps of the present function and loop go. */
  private record Targets(Place result, Flow.Join end, Flow.Join exit, Flow.Join next) {}

  private final Machine machine;
  private final Flow flow;
  private final Expressions expressions;
  private final Unrolling unrolling;
  private final Deque<Targets> targets = new ArrayDeque<>();

  /** A discarded lane runs on, so that its neighbours' derivatives hold, but it leaves loops. */
  private final Cell discarded;

  Statements(Machine machine) {
    this.machine = machine;
    flow = machine.flow;
    expressions = new Expressions(machine, this);
    unrolling = new Unrolling(machine, expressions);
    discarded = flow.cell(machine.builder.constant(false));
  }

  Value discarded() {
    return discarded.value;
  }

  @Override
  public Value[] inline(Function function) {
    Stmt body = function.body();
    if (body == null) {
      throw new GlslException("no shader of the stage defines " + function.signature());
    }
    Place result = machine.variables.temporary(function.result(), null);
    Flow.Join end = flow.open();
    targets.push(new Targets(result, end, end, end));
    lower(body);
    targets.pop();
    flow.close();
    return result.read();
  }

  void lower(Stmt statement) {
    if (!flow.isReachable()) {
      return;
    }
    machine.enter(0);
    if (statement instanceof Stmt.Block block) {
      sequence(block.statements());
    } else if (statement instanceof Stmt.Evaluate evaluate) {
      expressions.evaluate(evaluate.expression());
    } else if (statement instanceof Stmt.Declare declare) {
      Expr initializer = declare.initializer();
      machine.variables.declare(
          declare.symbol(), initializer == null ? null : expressions.evaluate(initializer));
    } else if (statement instanceof Stmt.If branch) {
      Value condition = expressions.condition(branch.condition());
      machine.branch(condition, branch.ifTrue(), branch.ifFalse(), this::lower);
    } else if (statement instanceof Stmt.Loop loop) {
      loop(loop);
    } else if (statement instanceof Stmt.Return exit) {
      if (exit.value() != null) {
        targets.element().result.write(expressions.evaluate(exit.value()));
      }
      flow.jump(targets.element().end);
    } else if (statement == Stmt.Jump.DISCARD) {
      flow.write(discarded, machine.builder.constant(true));
    } else {
      flow.jump(statement == Stmt.Jump.BREAK ? targets.element().exit : targets.element().next);
    }
    machine.leave();
  }

  /** Once some lanes have jumped away, what is left of the block may be worth a guard. */
  private void sequence(List<Stmt> statements) {
    for (int i = 0; i < statements.size() && flow.isReachable(); i++) {
      Value before = flow.mask();
      lower(statements.get(i));
      List<Stmt> rest = statements.subList(i + 1, statements.size());
      if (!flow.mask().equals(before) && flow.canGuard() && isWorthAGuard(rest)) {
        flow.guard(() -> sequence(rest));
        return;
      }
    }
  }

  private boolean isWorthAGuard(List<Stmt> statements) {
    Costs.Cost cost = Costs.Cost.of(0);
    for (int i = 0; i < statements.size() && !cost.isWorthAGuard(); i++) {
      machine.steps.spend(1);
      cost = cost.plus(machine.costs.of(statements.get(i)));
    }
    return cost.isWorthAGuard();
  }

  private void loop(Stmt.Loop loop) {
    int rounds = unrolling.rounds(loop);
    Value enters = loop.testsFirst() ? expressions.condition(loop.condition()) : null;
    if (rounds != Unrolling.ROLLED) {
      Flow.Join exit = flow.open();
      for (int i = 0; i < rounds && flow.isReachable(); i++) {
        round(loop, exit);
      }
      flow.close();
    } else if (enters == null || enters.isConstant()) {
      if (enters == null || enters.constantBits() != 0) {
        repeat(loop);
      }
    } else {
      flow.branch(enters, () -> flow.guard(() -> repeat(loop)), () -> {});
    }
  }

  private void repeat(Stmt.Loop loop) {
    Set<Cell> carried = machine.variables.cellsOf(unrolling.effects(List.of(loop)).targets());
    flow.loop(carried, exit -> round(loop, exit).and(discarded().not()));
  }

  /** The body, the step and then the condition, whose value it returns. */
  private Value round(Stmt.Loop loop, Flow.Join exit) {
    Targets outer = targets.element();
    targets.push(new Targets(outer.result, outer.end, exit, flow.open()));
    lower(loop.body());
    targets.pop();
    flow.close();
    lower(loop.step());
    return flow.isReachable() ? expressions.condition(loop.condition()) : flow.mask();
  }
}
