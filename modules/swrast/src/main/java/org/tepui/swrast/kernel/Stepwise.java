package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Instruction.Kind;

/**
 * Runs a group over lanes one operation at a time. The loops of single operations are shared by all
 * programs and soon compiled, so a new shader runs at a fair speed at once, with no class of its
 * own for the JIT to work through.
 */
final class Stepwise extends Group.Loop {
  /** Registers for operands that are the same in all lanes; temporaries come after them. */
  private static final int OPERANDS = 3;

  /** Of several kinds, so that C2 compiles each once and not all of them again and again. */
  private final Group.Loop[] passes;

  private Stepwise(List<Group.Loop> passes) {
    this.passes = passes.toArray(new Group.Loop[0]);
  }

  /** Null if the group has more values alive at once than there are registers for temporaries. */
  static @Nullable Stepwise of(GroupCode group) {
    List<Instruction> code = group.instructions();
    int[] lastUse = new int[code.size()];
    BitSet stored = new BitSet();
    for (int i = 0; i < code.size(); i++) {
      lastUse[i] = i;
      for (int operand : code.get(i).operands()) {
        lastUse[operand] = i;
      }
      if (code.get(i).kind() == Kind.STORE) {
        stored.set(code.get(i).number());
      }
    }
    List<Group.Loop> passes = new ArrayList<>();
    int[] registers = new int[code.size()];
    int[] freeAfter = new int[Lanes.FIRST_PORT];
    Arrays.fill(freeAfter, -1);
    for (int i = 0; i < code.size(); i++) {
      Instruction instruction = code.get(i);
      registers[i] = instruction.number();
      if (instruction.rate() != Rate.LANE
          || (instruction.kind() == Kind.LOAD && !stored.get(instruction.number()))) {
        continue;
      }
      if (instruction.kind() != Kind.STORE) {
        registers[i] = OPERANDS;
        while (freeAfter[registers[i]] >= i) {
          if (++registers[i] == Lanes.FIRST_PORT) {
            return null;
          }
        }
        freeAfter[registers[i]] = lastUse[i];
      }
      addPasses(code, i, registers, passes);
    }
    return new Stepwise(passes);
  }

  private static void addPasses(
      List<Instruction> code, int index, int[] registers, List<Group.Loop> passes) {
    Instruction instruction = code.get(index);
    int[] operands = instruction.operands();
    int[] offsets = new int[OPERANDS + 1];
    offsets[0] = Lanes.offset(instruction.kind() == Kind.APPLY ? 0 : instruction.number());
    offsets[OPERANDS] = Lanes.offset(registers[index]);
    List<Instruction> single = new ArrayList<>();
    for (int i = 0; i < operands.length; i++) {
      Instruction operand = code.get(operands[i]);
      offsets[i] = Lanes.offset(operand.rate() == Rate.LANE ? registers[operands[i]] : i);
      if (operand.rate() != Rate.LANE) {
        passes.add(new Fill(operand, offsets[i]));
      }
      single.add(new Instruction(Kind.LOAD, null, operand.type(), Rate.LANE, ~i, -1, -1, -1));
    }
    if (instruction.kind() == Kind.LOAD || instruction.kind() == Kind.STORE) {
      passes.add(new Copy(instruction.type(), offsets[0], offsets[OPERANDS]));
      return;
    }
    int count = operands.length;
    single.add(
        new Instruction(
            instruction.kind(),
            instruction.op(),
            instruction.type(),
            Rate.LANE,
            count == 0 ? ~0 : 0,
            count > 0 ? 0 : -1,
            count > 1 ? 1 : -1,
            count > 2 ? 2 : -1));
    single.add(
        new Instruction(Kind.STORE, null, instruction.type(), Rate.LANE, ~OPERANDS, count, -1, -1));
    passes.add(new Operation(Group.of(new GroupCode(false, single)), offsets));
  }

  @Override
  void run(Lanes lanes) {
    for (Group.Loop pass : passes) {
      pass.run(lanes);
    }
  }

  private static Object registersOf(Lanes lanes, Type type) {
    return type == Type.FLOAT ? lanes.floats : lanes.ints;
  }

  /** Runs the loop of a single operation on the registers at these offsets. */
  private static final class Operation extends Group.Loop {
    private final Group single;
    private final int[] offsets;

    Operation(Group single, int[] offsets) {
      this.single = single;
      this.offsets = offsets;
    }

    @Override
    void run(Lanes lanes) {
      System.arraycopy(offsets, 0, lanes.operands, 0, OPERANDS + 1);
      single.run(lanes);
    }
  }

  private static final class Copy extends Group.Loop {
    private final Type type;
    private final int from;
    private final int to;

    Copy(Type type, int from, int to) {
      this.type = type;
      this.from = from;
      this.to = to;
    }

    @Override
    void run(Lanes lanes) {
      Object array = registersOf(lanes, type);
      System.arraycopy(array, lanes.from + from, array, lanes.from + to, lanes.to - lanes.from);
    }
  }

  /** Spreads a constant or a uniform by copies of doubling size, which need no JIT to be quick. */
  private static final class Fill extends Group.Loop {
    private final Instruction scalar;
    private final int offset;

    Fill(Instruction scalar, int offset) {
      this.scalar = scalar;
      this.offset = offset;
    }

    @Override
    void run(Lanes lanes) {
      int word = scalar.kind() == Kind.CONSTANT ? scalar.number() : lanes.uniforms[scalar.number()];
      int first = lanes.from + offset;
      if (scalar.type() == Type.FLOAT) {
        float[] f = lanes.floats;
        f[first] = f[first + 1] = f[first + 2] = f[first + 3] = Float.intBitsToFloat(word);
      } else {
        int[] i = lanes.ints;
        i[first] = i[first + 1] = i[first + 2] = i[first + 3] = word;
      }
      Object array = registersOf(lanes, scalar.type());
      int count = lanes.to - lanes.from;
      for (int done = 4; done < count; done *= 2) {
        System.arraycopy(array, first, array, first + done, Math.min(done, count - done));
      }
    }
  }
}
