package org.tepui.swrast.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Variable;

/** Assigns registers to a kernel's variables and to the values that pass between its steps. */
final class Registers {
  /** A value's need for a register, from one step to another. */
  static final class Cell {
    private final boolean isFloat;
    private final int firstStep;
    private int lastStep;
    private int register;

    private Cell(Type type, int step) {
      isFloat = type == Type.FLOAT;
      firstStep = step;
      lastStep = step;
    }

    /** Known after {@link #assign}. */
    int register() {
      return register;
    }
  }

  private final List<Cell> cells = new ArrayList<>();
  private final Map<Variable, Integer> variables = new HashMap<>();

  /** For each loop that is being scheduled, innermost first, the cells that it reads. */
  private final Deque<Set<Cell>> readInLoops = new ArrayDeque<>();

  private int nextFloat;
  private int nextInt;

  Registers(int firstFloat, int firstInt) {
    nextFloat = firstFloat;
    nextInt = firstInt;
  }

  /** A register of a port or a variable. */
  static Cell fixed(int register) {
    Cell cell = new Cell(Type.INT, Integer.MAX_VALUE);
    cell.register = register;
    return cell;
  }

  Cell writtenAt(Type type, int step) {
    Cell cell = new Cell(type, step);
    cells.add(cell);
    return cell;
  }

  void readAt(Cell cell, int step) {
    cell.lastStep = Math.max(cell.lastStep, step);
    if (!readInLoops.isEmpty()) {
      readInLoops.getFirst().add(cell);
    }
  }

  void enterLoop() {
    readInLoops.push(new HashSet<>());
  }

  /** What a loop reads from before it has to last through every round. */
  void leaveLoop(int firstStep, int lastStep) {
    for (Cell cell : readInLoops.pop()) {
      if (cell.firstStep < firstStep) {
        readAt(cell, lastStep);
      }
    }
  }

  /** The first of a variable's consecutive registers. */
  int of(Variable variable) {
    Integer first = variables.get(variable);
    if (first == null) {
      boolean isFloat = variable.type() == Type.FLOAT;
      first = isFloat ? nextFloat : nextInt;
      nextFloat += isFloat ? variable.length() : 0;
      nextInt += isFloat ? 0 : variable.length();
      variables.put(variable, first);
    }
    return first;
  }

  /** Gives each cell the lowest register that is free, and returns how many there are in all. */
  int assign() {
    List<Cell> byEnd = new ArrayList<>(cells);
    cells.sort((a, b) -> a.firstStep - b.firstStep);
    byEnd.sort((a, b) -> a.lastStep - b.lastStep);
    BitSet floats = new BitSet();
    BitSet ints = new BitSet();
    int count = Math.max(nextFloat, nextInt);
    int ended = 0;
    for (Cell cell : cells) {
      for (; byEnd.get(ended).lastStep < cell.firstStep; ended++) {
        Cell old = byEnd.get(ended);
        (old.isFloat ? floats : ints).clear(old.register);
      }
      BitSet taken = cell.isFloat ? floats : ints;
      cell.register = taken.nextClearBit(cell.isFloat ? nextFloat : nextInt);
      taken.set(cell.register);
      count = Math.max(count, cell.register + 1);
    }
    return count;
  }
}
