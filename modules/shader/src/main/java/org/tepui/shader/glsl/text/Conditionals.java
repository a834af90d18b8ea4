package org.tepui.shader.glsl.text;

import java.util.ArrayDeque;
import java.util.Deque;

/** Each {@code #if} whose {@code #endif} is still to come, and so whether text is being skipped. */
final class Conditionals {
  private static final class Conditional {
    final Token start;

    /** No later branch can be chosen: one was, or the whole is being skipped. */
    boolean settled;

    boolean active;
    boolean sawElse;

    Conditional(Token start, boolean skipped) {
      this.start = start;
      this.settled = skipped;
    }
  }

  private final Deque<Conditional> open = new ArrayDeque<>();

  boolean isActive() {
    return open.isEmpty() || open.element().active;
  }

  void begin(Token directive) {
    open.push(new Conditional(directive, !isActive()));
  }

  /** Starts a branch that is skipped, and returns whether its condition may {@link #choose} it. */
  boolean branch(Token directive) {
    Conditional conditional = innermost(directive);
    if (conditional.sawElse) {
      throw directive.error("#" + directive.text() + " comes after #else");
    }
    conditional.sawElse = directive.is("else");
    conditional.active = false;
    return !conditional.settled;
  }

  void choose() {
    open.element().active = true;
    open.element().settled = true;
  }

  void end(Token directive) {
    innermost(directive);
    open.pop();
  }

  void checkAllEnded() {
    if (!open.isEmpty()) {
      throw open.element().start.error("this conditional has no #endif");
    }
  }

  private Conditional innermost(Token directive) {
    if (open.isEmpty()) {
      throw directive.error("#" + directive.text() + " has no #if");
    }
    return open.element();
  }
}
