package org.tepui.swrast.kernel;

import java.util.List;

/** The body of one loop. Kernels that have equal ones share the generated code and its warm-up. */
record GroupCode(boolean overPieces, List<Instruction> instructions) {
  /** A bound on the registers that it touches. */
  int registers() {
    int count = 0;
    for (Instruction instruction : instructions) {
      switch (instruction.kind()) {
        case LOAD, STORE, LOAD_SLOT, STORE_SLOT, DERIVATIVE_X, DERIVATIVE_Y ->
            count = Math.max(count, instruction.number() + 1);
        default -> {}
      }
    }
    return count;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GroupCode that
        && overPieces == that.overPieces
        && instructions.equals(that.instructions);
  }

  @Override
  public int hashCode() {
    return instructions.hashCode();
  }
}
