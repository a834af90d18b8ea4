package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

/**
 * Builds well-typed programs that use every operation, with variables, guards and divergent loops.
 */
final class RandomProgram {
  static final int INPUTS = 3;
  static final int UNIFORMS = 8;

  private final Builder b = new Builder();
  private final Random random;
  private final List<Value> visible = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  RandomProgram(Random random) {
    this.random = random;
  }

  Program build() {
    for (Type type : Type.values()) {
      variables.add(new Variable(type, 1));
      variables.add(new Variable(type, 3));
      visible.add(b.uniform(type, random.nextInt(UNIFORMS)));
    }
    for (int i = 0; i < INPUTS; i++) {
      visible.add(b.input(Ports.Register.at(Type.FLOAT, i)));
      visible.add(b.input(Ports.Register.at(Type.INT, i)));
    }
    visible.addAll(List.of(b.constant(0.5f), b.constant(3), b.constant(true)));
    statements(30 + random.nextInt(200), b.constant(true), 0);
    variables.forEach(variable -> visible.add(b.load(variable, b.constant(0))));
    for (int i = 0; i < 24; i++) {
      Value value = visible.get(visible.size() - 1 - i);
      b.output(Ports.Register.at(value.type(), INPUTS + i), value);
    }
    return b.build();
  }

  private void statements(int count, Value mask, int depth) {
    int outer = visible.size();
    for (int i = 0; i < count; i++) {
      Variable variable = variables.get(random.nextInt(variables.size()));
      switch (random.nextInt(depth < 2 ? 26 : 24)) {
        case 0, 1 -> visible.add(b.load(variable, index()));
        case 2, 3 -> b.store(variable, index(), any(variable.type()), mask);
        case 4 -> visible.add(b.uniform(variable.type(), index()));
        case 24 -> guard(mask.and(any(Type.BOOL)), depth);
        case 25 -> loop(mask, depth);
        default -> visible.add(operation());
      }
    }
    if (depth > 0) {
      visible.subList(outer, visible.size()).clear();
    }
  }

  private void guard(Value mask, int depth) {
    b.guard(mask, () -> statements(12, mask, depth + 1));
  }

  private void loop(Value mask, int depth) {
    Variable left = new Variable(Type.INT, 1);
    Value first = b.constant(0);
    b.store(left, first, any(Type.INT).and(3), mask);
    b.loop(
        () -> {
          Value count = b.load(left, first);
          Value active = mask.and(count.gt(0));
          statements(40, active, depth + 1);
          b.store(left, first, count.sub(1), active);
          return active;
        });
  }

  private Value index() {
    return random.nextBoolean() ? b.constant(random.nextInt(2)) : any(Type.INT).and(7).sub(1);
  }

  private Value operation() {
    Op op = Op.values()[random.nextInt(Op.values().length)];
    Type type = Type.values()[random.nextInt(3)];
    if (!op.accepts(type)) {
      return operation();
    }
    return switch (op) {
      case FLOAT_BITS -> b.constant(-9f).max(any(type)).bits();
      case NEG, ABS, SQRT, NOT, INT_TO_FLOAT, BITS_FLOAT -> b.apply(op, any(type));
      case SELECT -> any(Type.BOOL).select(any(type), any(type));
      default -> b.apply(op, any(type), any(type));
    };
  }

  /** Mostly a recent value, so that chains grow long. */
  private Value any(Type type) {
    int reach = random.nextBoolean() ? Math.min(10, visible.size()) : visible.size();
    Value value = visible.get(visible.size() - 1 - random.nextInt(reach));
    return value.type() == type ? value : any(type);
  }
}
