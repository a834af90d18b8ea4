package org.tepui.shader.glsl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Statement;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

/** Runs the IR on one 2x2 quad of lanes. A value that is used outside its body is a failure. */
final class Interpreter {
  static final int LANES = 4;

  private static final int MOST_ROUNDS = 1_000_000;

  private final Map<Value, int[]> values = new HashMap<>();
  private final Map<Variable, int[][]> variables = new HashMap<>();
  private final int[] uniforms;
  private final ToIntBiFunction<Slot, Integer> inputs;
  private final boolean skipsGuards;

  /** {@code inputs} gives the word of a slot in a lane. */
  Interpreter(int[] uniforms, ToIntBiFunction<Slot, Integer> inputs, boolean skipsGuards) {
    this.uniforms = uniforms;
    this.inputs = inputs;
    this.skipsGuards = skipsGuards;
  }

  /** The word of each output in each lane. */
  Map<Port, int[]> run(Program program) {
    run(program.body());
    Map<Port, int[]> outputs = new HashMap<>();
    program.outputs().forEach((port, value) -> outputs.put(port, get(value)));
    return outputs;
  }

  private void run(List<Statement> body) {
    for (Statement statement : body) {
      if (statement instanceof Value value) {
        int[] lanes = new int[LANES];
        Arrays.setAll(lanes, lane -> compute(value.expression(), lane));
        values.put(value, lanes);
      } else if (statement instanceof Statement.Store store) {
        store(store);
      } else if (statement instanceof Statement.Guard guard) {
        if (any(guard.mask()) || !skipsGuards) {
          run(guard.body());
          guard.body().forEach(values::remove);
        }
      } else if (statement instanceof Statement.Loop loop) {
        repeat(loop);
      }
    }
  }

  private void repeat(Statement.Loop loop) {
    boolean again = true;
    for (int round = 0; again; round++) {
      if (round == MOST_ROUNDS) {
        throw new AssertionError("the loop does not end");
      }
      run(loop.body());
      again = any(loop.again());
      loop.body().forEach(values::remove);
    }
  }

  private void store(Statement.Store store) {
    for (int lane = 0; lane < LANES; lane++) {
      if (get(store.mask())[lane] != 0) {
        elements(store.variable())[lane][get(store.index())[lane]] = get(store.value())[lane];
      }
    }
  }

  private int compute(Expression expression, int lane) {
    if (expression instanceof Expression.Constant constant) {
      return constant.bits();
    } else if (expression instanceof Expression.Input input) {
      return inputs.applyAsInt((Slot) input.port(), lane);
    } else if (expression instanceof Expression.Fetch fetch) {
      int word = uniforms[get(fetch.index())[lane]];
      return fetch.type() == Type.BOOL && word != 0 ? -1 : word;
    } else if (expression instanceof Expression.Load load) {
      return elements(load.variable())[lane][get(load.index())[lane]];
    } else if (expression instanceof Expression.Derivative derivative) {
      int bit = derivative.inY() ? 2 : 1;
      int[] of = get(derivative.of());
      return Op.SUB.evaluate(Type.FLOAT, of[lane | bit], of[lane & ~bit], 0);
    } else if (expression instanceof Expression.Sample sample) {
      return texel(sample.lookup(), sample.channel(), lane);
    }
    Expression.Apply apply = (Expression.Apply) expression;
    int[] words = new int[3];
    for (int i = 0; i < apply.operands().size(); i++) {
      words[i] = get(apply.operands().get(i))[lane];
    }
    return apply.op().evaluate(apply.operandType(), words[0], words[1], words[2]);
  }

  /** Every texture holds its first and last coordinates, the depth reference and its own number. */
  private int texel(Lookup lookup, int channel, int lane) {
    List<Value> coordinates = lookup.coordinates();
    return switch (channel) {
      case 0 -> get(coordinates.get(0))[lane];
      case 1 -> get(coordinates.get(coordinates.size() - 1))[lane];
      case 2 -> lookup.reference() == null ? 0 : get(lookup.reference())[lane];
      default -> Float.floatToIntBits((float) lookup.sampler());
    };
  }

  private int[][] elements(Variable variable) {
    return variables.computeIfAbsent(variable, unused -> new int[LANES][variable.length()]);
  }

  private boolean any(Value mask) {
    return Arrays.stream(get(mask)).anyMatch(word -> word != 0);
  }

  private int[] get(Value value) {
    return Objects.requireNonNull(values.get(value), "a value is used where it is not visible");
  }
}
