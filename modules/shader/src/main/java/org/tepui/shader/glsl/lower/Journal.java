package org.tepui.shader.glsl.lower;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Value;

/**
 * The writes to cells on the way to the present point. They form a tree, as a path that has been
 * undone lives on in the marks that were taken along it.
 */
final class Journal {
  /** A point on some path, just after a write. */
  static final class Mark {
    private final @Nullable Mark earlier;
    private final int writes;
    private final Cell cell;
    private final Value before;

    private Mark(@Nullable Mark earlier, Cell cell) {
      this.earlier = earlier;
      this.cell = cell;
      writes = earlier == null ? 0 : earlier.writes + 1;
      before = cell.value;
    }

    private Mark earlier() {
      return Objects.requireNonNull(earlier);
    }
  }

  private Mark now;

  /** The first mark stands for a write of any value to a cell of its own. */
  Journal(Value any) {
    now = new Mark(null, new Cell(0, any));
  }

  Mark now() {
    return now;
  }

  /** Notes that a cell is about to be written. */
  void note(Cell cell) {
    now = new Mark(now, cell);
  }

  /** Undoes the writes since a mark on the present path. */
  void rewind(Mark to) {
    for (; now.writes > to.writes; now = now.earlier()) {
      now.cell.value = now.before;
    }
  }

  /** The cells that may hold another value than at a mark on any path, once for each write. */
  Collection<Cell> changedSince(Mark then) {
    Deque<Cell> cells = new ArrayDeque<>();
    for (Mark here = now, there = then; !here.equals(there); ) {
      if (here.writes >= there.writes) {
        cells.addFirst(here.cell);
        here = here.earlier();
      } else {
        cells.addLast(there.cell);
        there = there.earlier();
      }
    }
    return cells;
  }
}
