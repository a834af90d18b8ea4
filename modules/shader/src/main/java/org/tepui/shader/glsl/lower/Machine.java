package org.tepui.shader.glsl.lower;

import java.util.function.Consumer;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.tree.Node;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Value;

/** The state of lowering one stage, which expressions and statements both act on. */
final class Machine {
  final Budget steps = new Budget(Ceiling.STEPS);
  final Builder builder = new Builder(steps, new Budget(Ceiling.OPERATIONS));
  final Flow flow = new Flow(builder, steps);
  final Variables variables = new Variables(builder, flow, steps);
  final UniformTable uniforms = new UniformTable(builder);
  final Samplers samplers = new Samplers(builder);
  final Definitions definitions;
  final Costs costs;

  private final Budget depth = new Budget(Ceiling.DEPTH);

  Machine(Definitions definitions) {
    this.definitions = definitions;
    costs = new Costs(definitions, depth);
  }

  /** Counts a node of the tree, which handles so many scalars, against the limits. */
  void enter(int scalars) {
    depth.spend(1);
    steps.spend(1 + scalars);
  }

  void leave() {
    depth.refund(1);
  }

  /** Lowers both arms of a branch, each with a guard if it is worth one. */
  <T extends Node> void branch(Value condition, T ifTrue, T ifFalse, Consumer<T> lowering) {
    if (condition.isConstant()) {
      lowering.accept(condition.constantBits() != 0 ? ifTrue : ifFalse);
    } else {
      flow.branch(condition, arm(ifTrue, lowering), arm(ifFalse, lowering));
    }
  }

  private <T extends Node> Runnable arm(T code, Consumer<T> lowering) {
    Runnable plain = () -> lowering.accept(code);
    return costs.of(code).isWorthAGuard() ? () -> flow.guard(plain) : plain;
  }
}
