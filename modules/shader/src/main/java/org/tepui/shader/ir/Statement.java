package org.tepui.shader.ir;

import java.util.List;

/**
 * One step of a program. All lanes take every step: divergence is expressed with selects and masked
 * stores, never with jumps. A value is visible after its definition, in its own body and those
 * nested in it.
 */
public sealed interface Statement permits Value, Statement.Store, Statement.Guard, Statement.Loop {
  /** Sets an element in the lanes where {@code mask} holds. An index outside changes nothing. */
  record Store(Variable variable, Value index, Value value, Value mask) implements Statement {}

  /**
   * A body that may be skipped when {@code mask} holds in no lane. It may also run regardless, so
   * its stores must change nothing in lanes outside the mask.
   */
  record Guard(Value mask, List<Statement> body) implements Statement {}

  /**
   * Runs the body, and again while {@code again} holds in any lane. A lane that has finished must
   * come through further rounds unchanged, and stay finished.
   */
  record Loop(List<Statement> body, Value again) implements Statement {}
}
