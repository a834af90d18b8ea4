package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The part of a program that is the same in all lanes. It is interpreted, once for each draw. */
final class UniformCode {
  /** An operation, or if that is null a fetch from table {@code b} at the index in {@code a}. */
  private record Operation(@Nullable Op op, Type type, int result, int a, int b, int c) {}

  private final List<Operation> operations = new ArrayList<>();
  private final Map<Value, Integer> words = new HashMap<>();
  private int[] initial = new int[16];
  private int size;

  /** Where a constant, or a value that has been added, is found in the result. */
  int wordOf(Value value) {
    Integer word = words.get(value);
    return word != null ? word : reserve(value, value.constantBits());
  }

  /** Adds a value whose operands are constants or have been added. */
  void add(Value value) {
    int[] in = new int[3];
    List<Value> operands = value.expression().operands();
    for (int i = 0; i < operands.size(); i++) {
      in[i] = wordOf(operands.get(i));
    }
    int out = reserve(value, 0);
    if (value.expression() instanceof Expression.Apply apply) {
      operations.add(new Operation(apply.op(), apply.operandType(), out, in[0], in[1], in[2]));
    } else {
      int table = ((Expression.Fetch) value.expression()).table();
      operations.add(new Operation(null, value.type(), out, in[0], table, 0));
    }
  }

  int[] evaluate(int[][] tables) {
    int[] values = Arrays.copyOf(initial, size);
    for (int i = 0; i < operations.size(); i++) {
      Operation o = operations.get(i);
      if (o.op != null) {
        values[o.result] = o.op.evaluate(o.type, values[o.a], values[o.b], values[o.c]);
      } else {
        int word = IndexedSteps.wordAt(tables[o.b], values[o.a]);
        values[o.result] = o.type == Type.BOOL && word != 0 ? -1 : word;
      }
    }
    return values;
  }

  private int reserve(Value value, int bits) {
    if (size == initial.length) {
      initial = Arrays.copyOf(initial, 2 * size);
    }
    initial[size] = bits;
    words.put(value, size);
    return size++;
  }
}
