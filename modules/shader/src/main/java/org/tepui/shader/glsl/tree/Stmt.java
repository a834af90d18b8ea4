package org.tepui.shader.glsl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Stmt extends Node {
  /** Statements in order. */
  record Block(List<Stmt> statements) implements Stmt {
    public static final Block EMPTY = new Block(List.of());

    @Override
    public List<Stmt> children() {
      return statements;
    }
  }

  /** Begins a local variable's life, as zero if it has no initializer. */
  record Declare(Symbol symbol, @Nullable Expr initializer) implements Stmt {
    @Override
    public List<Expr> children() {
      return initializer == null ? List.of() : List.of(initializer);
    }
  }

  /** An expression, for its effects. */
  record Evaluate(Expr expression) implements Stmt {
    @Override
    public List<Expr> children() {
      return List.of(expression);
    }
  }

  /** A two-way branch. */
  record If(Expr condition, Stmt ifTrue, Stmt ifFalse) implements Stmt {
    @Override
    public List<Node> children() {
      return List.of(condition, ifTrue, ifFalse);
    }
  }

  /** Any loop. {@code continue} goes to the step; only {@code do} does not test first. */
  record Loop(boolean testsFirst, Expr condition, Stmt body, Stmt step) implements Stmt {
    @Override
    public List<Node> children() {
      return List.of(condition, body, step);
    }
  }

  /** Leaves the function. */
  record Return(@Nullable Expr value) implements Stmt {
    @Override
    public List<Expr> children() {
      return value == null ? List.of() : List.of(value);
    }
  }

  /** The other jumps. */
  enum Jump implements Stmt {
    BREAK,
    CONTINUE,
    DISCARD
  }
}
