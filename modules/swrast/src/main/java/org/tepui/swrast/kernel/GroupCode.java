package org.tepui.swrast.kernel;

import java.util.List;

/** The body of one loop. Kernels that have equal ones share the generated code and its warm-up. */
record GroupCode(boolean overPieces, List<Instruction> instructions) {
  /** Whether it is the loop of a single operation, whose registers are given when it runs. */
  boolean isSingleOperation() {
    Instruction last = instructions.get(instructions.size() - 1);
    return last.kind() == Instruction.Kind.STORE && last.number() < 0;
  }

  /** How many edges cut its pieces. */
  int edges() {
    for (Instruction instruction : instructions) {
      if (instruction.kind() == Instruction.Kind.LOAD_COVERED) {
        return instruction.number();
      }
    }
    return 0;
  }

  /** A bound on the registers that it touches. */
  int registers() {
    int count = 1;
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
