package org.tepui.shader.glsl.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Value;

/**
 * The paths that have reached one join. Each is kept as what it changes from the path before, so
 * that the work and the code follow the number of writes, and not that of paths times cells.
 */
final class Arrivals {
  /** More paths in a row than this that agree on a cell share one select. */
  private static final int FEW = 4;

  /** From the path of this number on, a cell holds the value. */
  private record Change(int path, Value value, @Nullable Change earlier) {}

  private final List<Value> masks = new ArrayList<>();
  private final List<Value> selectors = new ArrayList<>();

  /** For each path, its selector or any before it. They are made when they are first needed. */
  private final List<Value> selectorsUpTo = new ArrayList<>();

  private final Map<Cell, Change> latest = new LinkedHashMap<>();

  /** Adds a path, whose {@code selector} tells its lanes from those of later ones. */
  void add(Value mask, Value selector) {
    masks.add(mask);
    selectors.add(selector);
  }

  /** Notes what a cell holds on the newest path, and returns whether that is news. */
  boolean note(Cell cell) {
    Change earlier = latest.get(cell);
    if (earlier != null && earlier.value.equals(cell.value)) {
      return false;
    }
    latest.put(cell, new Change(masks.size() - 1, cell.value, earlier));
    return true;
  }

  /** The lanes of each path. */
  List<Value> masks() {
    return masks;
  }

  /** What each cell that was noted holds once the paths have met. Cells must be as on entry. */
  Map<Cell, Value> merge() {
    Map<Cell, Value> merged = new LinkedHashMap<>();
    for (Map.Entry<Cell, Change> entry : latest.entrySet()) {
      Value value = entry.getValue().value;
      for (Change next = entry.getValue(); next != null; next = next.earlier) {
        value =
            next.earlier == null
                ? choose(0, next.path, entry.getKey().value, value)
                : choose(next.earlier.path, next.path, next.earlier.value, value);
      }
      merged.put(entry.getKey(), value);
    }
    return merged;
  }

  /** One value on the paths from {@code from} up to {@code to}, and another on later ones. */
  private Value choose(int from, int to, Value there, Value later) {
    if (to - from > FEW) {
      return choose(selectorUpTo(to - 1), there, later);
    }
    Value value = later;
    for (int path = to - 1; path >= from; path--) {
      value = choose(selectors.get(path), there, value);
    }
    return value;
  }

  private static Value choose(Value selector, Value ifTrue, Value ifFalse) {
    Value yes = selector.builder().constant(true);
    if (ifTrue.equals(yes)) {
      return selector.or(ifFalse);
    }
    return ifFalse.equals(yes) ? selector.not().or(ifTrue) : selector.select(ifTrue, ifFalse);
  }

  private Value selectorUpTo(int path) {
    for (int next = selectorsUpTo.size(); next <= path; next++) {
      Value selector = selectors.get(next);
      selectorsUpTo.add(next == 0 ? selector : selectorsUpTo.get(next - 1).or(selector));
    }
    return selectorsUpTo.get(path);
  }
}
