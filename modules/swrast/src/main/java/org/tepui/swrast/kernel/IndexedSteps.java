package org.tepui.swrast.kernel;

import java.util.Arrays;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Variable;

/** The steps in which each lane goes its own way, so that vectors do not help. */
final class IndexedSteps {
  private IndexedSteps() {}

  /** Reads a table at each lane's index. */
  record Fetch(Type type, int table, int index, int result) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      int[] words = bound.tables[table];
      int[] ints = lanes.ints;
      int in = Lanes.offset(index);
      int out = Lanes.offset(result);
      if (type == Type.INT) {
        gather(words, ints, lanes.from + in, lanes.to + in, out - in);
        return;
      }
      for (int i = lanes.from; i < lanes.to; i++) {
        int word = wordAt(words, ints[i + in]);
        if (type == Type.FLOAT) {
          lanes.floats[i + out] = Float.intBitsToFloat(word);
        } else {
          ints[i + out] = word == 0 ? 0 : -1;
        }
      }
    }

    /** Four at a time: C2's own unrolling of this loop makes it half as slow again. */
    private static void gather(int[] words, int[] ints, int from, int to, int distance) {
      for (int i = from; i < to; i += 4) {
        ints[i + distance] = wordAt(words, ints[i]);
        ints[i + distance + 1] = wordAt(words, ints[i + 1]);
        ints[i + distance + 2] = wordAt(words, ints[i + 2]);
        ints[i + distance + 3] = wordAt(words, ints[i + 3]);
      }
    }
  }

  static int wordAt(int[] words, int index) {
    return index >= 0 && index < words.length ? words[index] : 0;
  }

  /** Reads each lane's element of the variable whose registers start at {@code first}. */
  record Load(Variable variable, int first, int index, int result) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      for (int i = lanes.from; i < lanes.to; i++) {
        int element = lanes.ints[i + Lanes.offset(index)];
        boolean inside = element >= 0 && element < variable.length();
        int in = i + Lanes.offset(first + element);
        if (variable.type() == Type.FLOAT) {
          lanes.floats[i + Lanes.offset(result)] = inside ? lanes.floats[in] : 0;
        } else {
          lanes.ints[i + Lanes.offset(result)] = inside ? lanes.ints[in] : 0;
        }
      }
    }
  }

  /** Writes each lane's element of the variable whose registers start at {@code first}. */
  record Store(Variable variable, int first, int index, int value, int mask) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      for (int i = lanes.from; i < lanes.to; i++) {
        int element = lanes.ints[i + Lanes.offset(index)];
        if (lanes.ints[i + Lanes.offset(mask)] == 0
            || element < 0
            || element >= variable.length()) {
          continue;
        }
        int out = i + Lanes.offset(first + element);
        if (variable.type() == Type.FLOAT) {
          lanes.floats[out] = lanes.floats[i + Lanes.offset(value)];
        } else {
          lanes.ints[out] = lanes.ints[i + Lanes.offset(value)];
        }
      }
    }
  }

  /** Integer division, which processors do not offer on vectors. */
  record Divide(int dividend, int divisor, int result) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      int[] ints = lanes.ints;
      for (int i = lanes.from; i < lanes.to; i++) {
        int by = ints[i + Lanes.offset(divisor)];
        ints[i + Lanes.offset(result)] = by == 0 ? 0 : ints[i + Lanes.offset(dividend)] / by;
      }
    }
  }

  /** Gives variables their initial value. */
  record Zero(boolean floats, int[] registers) implements Step {
    @Override
    public void run(Lanes lanes, Kernel.Bound bound) {
      for (int register : registers) {
        int offset = Lanes.offset(register);
        if (floats) {
          Arrays.fill(lanes.floats, lanes.from + offset, lanes.to + offset, 0);
        } else {
          Arrays.fill(lanes.ints, lanes.from + offset, lanes.to + offset, 0);
        }
      }
    }
  }
}
