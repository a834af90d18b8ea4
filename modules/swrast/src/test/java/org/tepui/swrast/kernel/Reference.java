package org.tepui.swrast.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Statement;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

/** Runs a program in one lane, straight from the definition of the IR. */
final class Reference {
  private final int[] words;
  private final Map<Port, Integer> inputs;
  private final int[] uniforms;
  private final Map<Variable, int[]> variables = new HashMap<>();

  Reference(Program program, Map<Port, Integer> inputs, int[] uniforms) {
    this.words = new int[program.valueCount()];
    this.inputs = inputs;
    this.uniforms = uniforms;
    run(program.body());
  }

  int word(Value value) {
    return words[value.id()];
  }

  private void run(List<Statement> body) {
    for (Statement statement : body) {
      if (statement instanceof Value value) {
        words[value.id()] = evaluate(value.expression());
      } else if (statement instanceof Statement.Store store) {
        int index = word(store.index());
        if (word(store.mask()) != 0 && index >= 0 && index < store.variable().length()) {
          storage(store.variable())[index] = word(store.value());
        }
      } else if (statement instanceof Statement.Guard guard) {
        run(guard.body());
      } else if (statement instanceof Statement.Loop loop) {
        do {
          run(loop.body());
        } while (word(loop.again()) != 0);
      }
    }
  }

  private int evaluate(Expression expression) {
    int[] in = Arrays.copyOf(expression.operands().stream().mapToInt(this::word).toArray(), 3);
    if (expression instanceof Expression.Constant constant) {
      return constant.bits();
    } else if (expression instanceof Expression.Input input) {
      return inputs.get(input.port());
    } else if (expression instanceof Expression.Apply apply) {
      return apply.op().evaluate(apply.operandType(), in[0], in[1], in[2]);
    }
    int[] table = expression instanceof Expression.Load load ? storage(load.variable()) : uniforms;
    int word = in[0] >= 0 && in[0] < table.length ? table[in[0]] : 0;
    return expression.type() == Type.BOOL && word != 0 ? -1 : word;
  }

  private int[] storage(Variable variable) {
    return variables.computeIfAbsent(variable, unused -> new int[variable.length()]);
  }
}
