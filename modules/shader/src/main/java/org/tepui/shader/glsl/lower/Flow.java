package org.tepui.shader.glsl.lower;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

/**
 * Turns control flow into masks and selects.
 *
 * <p>Code is lowered along one path at a time, and writes {@link Cell}s with no mask. Where paths
 * meet, at a {@link Join}, each cell that differs between them gets one select. So a variable costs
 * nothing inside a branch, and stays constant wherever it is constant on that path.
 *
 * <p>The IR's guards and loops are walls: values leave them only through variables. A jump across a
 * wall sets a flag and goes to the wall's own join, and is taken up again outside.
 */
final class Flow {
  /** Bounds the renderer's recursion. Guards inside this many others gain little. */
  private static final int MOST_NESTED_GUARDS = 8;

  /** The steps that stand for the memory of a cell, of a write, and of a change in a join. */
  private static final int CELL_STEPS = 2;

  private static final int WRITE_STEPS = 3;
  private static final int CHANGE_STEPS = 6;

  /** A place ahead where paths will meet. */
  static final class Join {
    private final @Nullable Join outer;
    private final int depth;
    private final Value entryMask;

    /** The innermost wall that it is or lies in; the outermost join if there is none. */
    private final Join wall;

    private final Arrivals arrivals = new Arrivals();

    /** Where it was opened, and where the last path arrived from. */
    private Journal.Mark entry;

    private Journal.Mark lastArrival;

    /** For a wall: which lanes are on their way to each join outside. */
    private final Map<Join, Cell> onward = new LinkedHashMap<>();

    /** The depth of the outermost join at which a jump from inside has stopped. */
    private int farthestJump = Integer.MAX_VALUE;

    private Join(@Nullable Join outer, Value entryMask, Journal.Mark entry, boolean isWall) {
      this.outer = outer;
      this.entryMask = entryMask;
      depth = outer == null ? 0 : outer.depth + 1;
      wall = isWall || outer == null ? this : outer.wall;
      this.entry = entry;
      lastArrival = entry;
    }

    private Join outer() {
      return Objects.requireNonNull(outer);
    }
  }

  private final Builder builder;
  private final Budget steps;
  private final Budget loops = new Budget(Ceiling.LOOP_NESTING);
  private final Value no;
  private final Value yes;
  private final Value first;
  private final Journal journal;
  private Join innermost;
  private Value mask;
  private int guards;

  Flow(Builder builder, Budget steps) {
    this.builder = builder;
    this.steps = steps;
    no = builder.constant(false);
    yes = builder.constant(true);
    first = builder.constant(0);
    mask = yes;
    journal = new Journal(no);
    innermost = new Join(null, yes, journal.now(), false);
  }

  /** The lanes that are on this path. */
  Value mask() {
    return mask;
  }

  boolean isReachable() {
    return !mask.equals(no);
  }

  Cell cell(Value initial) {
    steps.spend(CELL_STEPS);
    return new Cell(innermost.depth, initial);
  }

  void write(Cell cell, Value value) {
    if (cell.depth < innermost.depth && !value.equals(cell.value)) {
      steps.spend(WRITE_STEPS);
      journal.note(cell);
    }
    cell.value = value;
  }

  /** Starts a region whose end can be jumped to. */
  Join open() {
    return open(false);
  }

  private Join open(boolean wall) {
    innermost = new Join(innermost, mask, journal.now(), wall);
    return innermost;
  }

  /** Ends the innermost region, where the present path meets those that jumped. */
  void close() {
    Join join = innermost;
    writeAll(merge());
    if (join.farthestJump >= join.depth) {
      mask = join.entryMask;
      return;
    }
    mask = no;
    for (Value arrived : join.arrivals.masks()) {
      mask = mask.or(arrived);
    }
  }

  /** Ends the innermost region as if it had never been. */
  void abandon() {
    rewind();
    mask = innermost.entryMask;
    innermost = innermost.outer();
  }

  /** Sends the present path to the end of a region. What follows is unreachable. */
  void jump(Join target) {
    Join stop = target.depth >= innermost.wall.depth ? target : innermost.wall;
    innermost.farthestJump = Math.min(innermost.farthestJump, stop.depth);
    if (!stop.equals(target)) {
      stop.onward.putIfAbsent(target, new Cell(stop.depth - 1, no));
      write(Objects.requireNonNull(stop.onward.get(target)), yes);
    }
    arrive(stop, mask);
  }

  void branch(Value condition, Runnable ifTrue, Runnable ifFalse) {
    if (condition.isConstant()) {
      (condition.equals(yes) ? ifTrue : ifFalse).run();
      return;
    }
    Join join = open();
    mask = join.entryMask.and(condition);
    ifTrue.run();
    arrive(join, condition);
    rewind();
    mask = join.entryMask.and(condition.not());
    ifFalse.run();
    close();
  }

  boolean canGuard() {
    return guards < MOST_NESTED_GUARDS && !mask.isConstant();
  }

  /** Lowers code so that it can be skipped when no lane is on this path. */
  void guard(Runnable contents) {
    if (!canGuard()) {
      contents.run();
      return;
    }
    int firstInside = builder.size();
    Join wall = open(true);
    Map<Cell, Value> results = new LinkedHashMap<>();
    Map<Cell, Variable> spilled = new LinkedHashMap<>();
    guards++;
    builder.guard(
        mask,
        () -> {
          contents.run();
          for (Map.Entry<Cell, Value> result : merge().entrySet()) {
            Value value = result.getValue();
            if (value.isConstant() || value.id() < firstInside) {
              results.put(result.getKey(), value);
            } else {
              store(spilled, result.getKey(), value, wall.entryMask);
            }
          }
        });
    guards--;
    results.putAll(loadAll(spilled));
    resume(wall, results);
  }

  /** One round of a loop. */
  interface Round {
    /** Returns whether to go again, for the lanes that have not jumped to {@code exit}. */
    Value lower(Join exit);
  }

  /** A loop that runs at least once. {@code carried} has every cell that it reads and writes. */
  void loop(Collection<Cell> carried, Round round) {
    loops.spend(1);
    Map<Cell, Variable> variables = new LinkedHashMap<>();
    Map<Cell, Variable> changed = new LinkedHashMap<>();
    for (Cell cell : carried) {
      store(variables, cell, cell.value, mask);
    }
    Variable running = new Variable(Type.BOOL, 1);
    builder.store(running, first, yes, mask);
    Cell again = cell(no);
    Journal.Mark beforeLoads = journal.now();
    Join wall = open(true);
    builder.loop(
        () -> {
          // To the wall, what a round loads is the state on entry.
          writeAll(loadAll(variables));
          wall.entry = journal.now();
          wall.lastArrival = wall.entry;
          Value active = builder.load(running, first);
          mask = active;
          write(again, round.lower(wall));
          Map<Cell, Value> results = merge();
          Value next = active.and(results.getOrDefault(again, no));
          results.remove(again);
          for (Map.Entry<Cell, Value> result : results.entrySet()) {
            changed.put(
                result.getKey(), store(variables, result.getKey(), result.getValue(), active));
          }
          builder.store(running, first, next, active);
          return next;
        });
    journal.rewind(beforeLoads);
    resume(wall, loadAll(changed));
    loops.refund(1);
  }

  /** Carries on outside a wall, and takes up the jumps that it stopped. */
  private void resume(Join wall, Map<Cell, Value> results) {
    mask = wall.entryMask;
    writeAll(results);
    for (Map.Entry<Join, Cell> onward : wall.onward.entrySet()) {
      if (isReachable()) {
        branch(onward.getValue().value, () -> jump(onward.getKey()), () -> {});
      }
    }
  }

  private void arrive(Join target, Value selector) {
    if (!isReachable()) {
      return;
    }
    target.arrivals.add(mask, selector);
    for (Cell cell : journal.changedSince(target.lastArrival)) {
      boolean changed = cell.depth < target.depth && target.arrivals.note(cell);
      steps.spend(changed ? CHANGE_STEPS : 1);
    }
    target.lastArrival = journal.now();
    mask = no;
  }

  /**
   * Leaves the innermost region with the cells as on entry, and returns what they should become.
   */
  private Map<Cell, Value> merge() {
    Join join = innermost;

    arrive(join, mask);
    rewind();
    innermost = join.outer();
    innermost.farthestJump = Math.min(innermost.farthestJump, join.farthestJump);
    return join.arrivals.merge();
  }

  private void rewind() {
    journal.rewind(innermost.entry);
  }

  private void writeAll(Map<Cell, Value> values) {
    for (Map.Entry<Cell, Value> entry : values.entrySet()) {
      write(entry.getKey(), entry.getValue());
    }
  }

  private Variable store(Map<Cell, Variable> variables, Cell cell, Value value, Value lanes) {
    Variable variable = variables.get(cell);
    if (variable == null) {
      variable = new Variable(value.type(), 1);
      variables.put(cell, variable);
    }
    builder.store(variable, first, value, lanes);
    return variable;
  }

  private Map<Cell, Value> loadAll(Map<Cell, Variable> variables) {
    Map<Cell, Value> values = new LinkedHashMap<>();
    for (Map.Entry<Cell, Variable> entry : variables.entrySet()) {
      values.put(entry.getKey(), builder.load(entry.getValue(), first));
    }
    return values;
  }
}
