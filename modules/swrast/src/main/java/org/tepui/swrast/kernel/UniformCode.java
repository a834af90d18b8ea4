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

  /**
   * Most of the code is fetches of numbers at known places: each a table, an index and a result.
   */
  private int[] copies = new int[48];

  private int copyWords;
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
    if (value.expression() instanceof Expression.Apply apply) {
      int[] in = new int[3];
      for (int i = 0; i < apply.operands().size(); i++) {
        in[i] = wordOf(apply.operands().get(i));
      }
      operations.add(
          new Operation(apply.op(), apply.operandType(), reserve(value, 0), in[0], in[1], in[2]));
      return;
    }
    Expression.Fetch fetch = (Expression.Fetch) value.expression();
    if (fetch.index().isConstant() && value.type() != Type.BOOL) {
      copies = copyWords < copies.length ? copies : Arrays.copyOf(copies, 2 * copyWords);
      copies[copyWords++] = fetch.table();
      copies[copyWords++] = fetch.index().constantBits();
      copies[copyWords++] = reserve(value, 0);
    } else {
      int index = wordOf(fetch.index());
      operations.add(new Operation(null, value.type(), reserve(value, 0), index, fetch.table(), 0));
    }
  }

  /** Puts the result into {@code spare} if that is large enough. */
  int[] evaluate(int[][] tables, int[] spare) {
    int[] values = spare.length >= size ? spare : new int[size];
    System.arraycopy(initial, 0, values, 0, size);
    for (int at = 0; at != copyWords; at += 3) {
      values[copies[at + 2]] = IndexedSteps.wordAt(tables[copies[at]], copies[at + 1]);
    }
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
