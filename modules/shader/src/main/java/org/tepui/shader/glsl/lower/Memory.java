package org.tepui.shader.glsl.lower;

import java.util.EnumMap;
import java.util.Map;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

/**
 * A long array with variable subscripts, held in one variable of the IR for each kind of scalar.
 */
final class Memory implements Storage {
  private final Builder builder;
  private final Flow flow;

  private final int size;
  private final Map<Type, Variable> variables = new EnumMap<>(Type.class);

  Memory(Builder builder, Flow flow, int size) {
    this.builder = builder;
    this.flow = flow;

    this.size = size;
  }

  @Override
  public Value[] read(Place place) {
    Value displacement = place.displacement(builder);
    Value[] values = new Value[place.type().size()];
    for (int i = 0; i < values.length; i++) {
      Variable variable = variable(place.type().basicAt(i).scalar());
      values[i] = builder.load(variable, displacement.add(place.offsetOf(i)));
    }
    return values;
  }

  @Override
  public void write(Place place, Value[] values) {
    Value displacement = place.displacement(builder);
    for (int i = 0; i < values.length; i++) {
      Value index = displacement.add(place.offsetOf(i));
      builder.store(variable(values[i].type()), index, values[i], flow.mask());
    }
  }

  private Variable variable(Type type) {
    return variables.computeIfAbsent(type, unused -> new Variable(type, size));
  }
}
