package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Registers.Cell;

/** A loop whose instructions are still being chosen, and whose registers are not yet assigned. */
final class GroupDraft {
  private final int step;
  private final List<Instruction> code = new ArrayList<>();
  private final Map<Integer, Cell> cells = new HashMap<>();
  private final Map<Value, Integer> positions = new HashMap<>();
  private final Map<Port, Integer> ports = new HashMap<>();
  private final BitSet broadcast = new BitSet();
  private int cost;

  GroupDraft(int step) {
    this.step = step;
  }

  int step() {
    return step;
  }

  /** Scalar instructions count a little, as a method's size is limited too. */
  int cost() {
    return cost + code.size() / 16;
  }

  /** The instruction that gives a value in this loop, if there is one yet. */
  @Nullable Integer positionOf(Value value) {
    return positions.get(value);
  }

  /** The instructions that have read ports. */
  Map<Port, Integer> ports() {
    return ports;
  }

  int define(Value value, int position) {
    positions.put(value, position);
    return position;
  }

  int add(Kind kind, Type type, Rate rate, int number, int operand) {
    return add(new Instruction(kind, null, type, rate, number, operand, -1, -1));
  }

  /** Adds an instruction whose number is a register. */
  int add(Kind kind, Type type, Cell cell, int operand) {
    cells.put(code.size(), cell);
    return add(kind, type, Rate.LANE, 0, operand);
  }

  int add(Instruction instruction) {
    cost += instruction.cost();
    for (int operand : instruction.operands()) {
      if (instruction.rate() == Rate.LANE
          && code.get(operand).rate() != Rate.LANE
          && !broadcast.get(operand)) {
        broadcast.set(operand);
        cost++;
      }
    }
    code.add(instruction);
    return code.size() - 1;
  }

  Group finish(boolean overPieces) {
    cells.forEach((at, cell) -> code.set(at, code.get(at).withNumber(cell.register())));
    return Group.of(new GroupCode(overPieces, List.copyOf(code)));
  }
}
