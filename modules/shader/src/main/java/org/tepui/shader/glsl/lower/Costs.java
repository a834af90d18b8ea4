package org.tepui.shader.glsl.lower;

import java.util.IdentityHashMap;
import java.util.List;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Node;
import org.tepui.shader.glsl.tree.Stmt;

/** Estimates of primitive operations, by which to choose what to guard and what to unroll. */
final class Costs {
  /**
   * A guard splits the renderer's fused loops and sends values through memory, and skips only when
   * a whole batch of lanes can. Below this it would cost more than it saves.
   */
  static final int WORTH_A_GUARD = 48;

  private static final int GUARD = 8;
  private static final int LOOKUP = 64;
  private static final int USUAL_ROUNDS = 8;
  private static final int HUGE = 1 << 30;

  /**
   * The estimate for some code.
   *
   * @param size of all of it
   * @param exposed what is left when it skips its own guards
   * @param breaks it can break out of the loop round it
   * @param returns it can leave the function
   */
  record Cost(long size, long exposed, boolean breaks, boolean returns) {
    static Cost of(long operations) {
      return new Cost(operations, operations, false, false);
    }

    Cost plus(Cost other) {
      return new Cost(
          Math.min(HUGE, size + other.size),
          Math.min(HUGE, exposed + other.exposed),
          breaks || other.breaks,
          returns || other.returns);
    }

    boolean isWorthAGuard() {
      return exposed >= WORTH_A_GUARD;
    }

    private Cost asBranch() {
      return isWorthAGuard() ? new Cost(size, GUARD, breaks, returns) : this;
    }
  }

  private final Definitions definitions;
  private final Budget depth;
  private final IdentityHashMap<Node, Cost> known = new IdentityHashMap<>();

  Costs(Definitions definitions, Budget depth) {
    this.definitions = definitions;
    this.depth = depth;
  }

  Cost of(Node node) {
    Cost cost = known.get(node);
    if (cost == null) {
      depth.spend(1);
      cost = measure(node);
      depth.refund(1);
      known.put(node, cost);
    }
    return cost;
  }

  private Cost measure(Node node) {
    List<? extends Node> children = node.children();
    boolean branches = node instanceof Stmt.If || node instanceof Expr.Choice;
    Cost cost = own(node);
    for (int i = 0; i < children.size(); i++) {
      Cost child = of(children.get(i));
      cost = cost.plus(branches && i > 0 ? child.asBranch() : child);
    }
    if (node instanceof Stmt.Loop loop) {
      long rounds = likelyRounds(loop);
      return new Cost(cost.size * rounds, cost.exposed * rounds, false, cost.returns);
    }
    return cost;
  }

  private Cost own(Node node) {
    if (node instanceof Expr.Apply use) {
      return Cost.of(use.operation().cost(use));
    }
    if (node instanceof Expr.Call call) {
      Stmt code = definitions.of(call.function()).body();
      Cost body = of(code == null ? Stmt.Block.EMPTY : code);
      return new Cost(body.size, body.exposed, false, false);
    }
    if (node instanceof Expr.Sample) {
      return Cost.of(LOOKUP);
    }
    int operations = node instanceof Stmt.If || node instanceof Expr.Choice ? 2 : 0;
    return new Cost(operations, operations, node == Stmt.Jump.BREAK, node instanceof Stmt.Return);
  }

  /** Guesses from the bound in a condition such as {@code i < 32}. */
  private static long likelyRounds(Stmt.Loop loop) {
    for (Node operand : loop.condition().children()) {
      if (operand instanceof Expr.Constant bound
          && bound.type() == Basic.INT
          && bound.words()[0] > 1) {
        return bound.words()[0];
      }
    }
    return USUAL_ROUNDS;
  }
}
