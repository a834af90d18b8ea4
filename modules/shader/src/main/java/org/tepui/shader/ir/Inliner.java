package org.tepui.shader.ir;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Copies a program into one that is being built, with its inputs and texture lookups replaced. */
public final class Inliner {
  private final Builder builder;
  private final Function<Port, Value> inputs;
  private final Function<Lookup, List<Value>> lookups;
  private final Value[] copies;

  private Inliner(
      Program program,
      Builder builder,
      Function<Port, Value> inputs,
      Function<Lookup, List<Value>> lookups) {
    this.builder = builder;
    this.inputs = inputs;
    this.lookups = lookups;
    this.copies = new Value[program.valueCount()];
  }

  /** Returns the values of the program's outputs, which are not made outputs of the builder. */
  public static Map<Port, Value> inline(
      Program program,
      Builder builder,
      Function<Port, Value> inputs,
      Function<Lookup, List<Value>> lookups) {
    Inliner inliner = new Inliner(program, builder, inputs, lookups);
    inliner.copyBody(program.body());
    Map<Port, Value> outputs = new LinkedHashMap<>();
    program.outputs().forEach((port, value) -> outputs.put(port, inliner.copyOf(value)));
    return outputs;
  }

  private Value copyOf(Value value) {
    return copies[value.id()];
  }

  private void copyBody(List<Statement> body) {
    Map<Lookup, List<Value>> texels = new HashMap<>();
    for (Statement statement : body) {
      if (statement instanceof Value value) {
        copies[value.id()] = copy(value.expression().map(this::copyOf), texels);
      } else if (statement instanceof Statement.Store store) {
        builder.store(
            store.variable(), copyOf(store.index()), copyOf(store.value()), copyOf(store.mask()));
      } else if (statement instanceof Statement.Guard guard) {
        builder.guard(copyOf(guard.mask()), () -> copyBody(guard.body()));
      } else if (statement instanceof Statement.Loop loop) {
        builder.loop(
            () -> {
              copyBody(loop.body());
              return copyOf(loop.again());
            });
      }
    }
  }

  private Value copy(Expression expression, Map<Lookup, List<Value>> texels) {
    if (expression instanceof Expression.Input input) {
      return inputs.apply(input.port());
    }
    if (expression instanceof Expression.Sample sample) {
      return texels.computeIfAbsent(sample.lookup(), lookups).get(sample.channel());
    }
    return builder.add(expression);
  }
}
