package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Variable;

/** Finds the elements of variables that may be read before they are set, and so must be zeroed. */
final class InitialValues {
  private final Registers registers;
  private final Map<Variable, BitSet> settled = new HashMap<>();
  private final BitSet floats = new BitSet();
  private final BitSet ints = new BitSet();

  InitialValues(Registers registers) {
    this.registers = registers;
  }

  /** Notes a store that every lane takes. */
  void set(Variable variable, int element) {
    settledOf(variable).set(element);
  }

  /** Notes any other use of the elements from {@code from} up to {@code to}. */
  void use(Variable variable, int from, int to) {
    BitSet done = settledOf(variable);
    for (int i = done.nextClearBit(from); i < to; i = done.nextClearBit(i)) {
      done.set(i);
      (variable.type() == Type.FLOAT ? floats : ints).set(registers.of(variable) + i);
    }
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (!floats.isEmpty()) {
      steps.add(new IndexedSteps.Zero(true, floats.stream().toArray()));
    }
    if (!ints.isEmpty()) {
      steps.add(new IndexedSteps.Zero(false, ints.stream().toArray()));
    }
    return steps;
  }

  private BitSet settledOf(Variable variable) {
    return settled.computeIfAbsent(variable, unused -> new BitSet());
  }
}
