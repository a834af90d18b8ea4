package org.tepui.shader.glsl.lower;

import java.util.Arrays;
import java.util.List;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.ir.Value;

/** Scalars held as values of the IR, which is where all but long indexed arrays live. */
final class Registers implements Storage {
  private final Flow flow;
  private final Budget steps;
  private final Cell[] cells;

  Registers(Flow flow, Budget steps, Value[] initial) {
    this.flow = flow;
    this.steps = steps;

    cells = new Cell[initial.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = flow.cell(initial[i]);
    }
  }

  List<Cell> cells() {
    return Arrays.asList(cells);
  }

  @Override
  public Value[] read(Place place) {
    Value[] values = new Value[place.type().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = pick(place.subscripts(), 0, place.offsetOf(i));
    }
    return values;
  }

  private Value pick(List<Place.Subscript> subscripts, int level, int offset) {
    if (level == subscripts.size()) {
      return cells[offset].value;
    }
    Place.Subscript subscript = subscripts.get(level);
    steps.spend(subscript.count());
    Value value = pick(subscripts, level + 1, offset);
    for (int i = 1; i < subscript.count(); i++) {
      Value candidate = pick(subscripts, level + 1, offset + i * subscript.stride());
      value = subscript.index().eq(i).select(candidate, value);
    }
    return value;
  }

  @Override
  public void write(Place place, Value[] values) {
    for (int i = 0; i < values.length; i++) {
      put(place.subscripts(), 0, place.offsetOf(i), values[i].builder().constant(true), values[i]);
    }
  }

  private void put(
      List<Place.Subscript> subscripts, int level, int offset, Value hit, Value value) {
    if (level == subscripts.size()) {
      flow.write(cells[offset], hit.isConstant() ? value : hit.select(value, cells[offset].value));
      return;
    }
    Place.Subscript subscript = subscripts.get(level);
    steps.spend(subscript.count());
    for (int i = 0; i < subscript.count(); i++) {
      Value here = hit.and(subscript.index().eq(i));
      put(subscripts, level + 1, offset + i * subscript.stride(), here, value);
    }
  }
}
