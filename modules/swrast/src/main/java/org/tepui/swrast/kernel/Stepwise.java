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

  /**
   * One pass over the lanes.
   *
   * @param loop that of a single operation; null to copy the first register to the last
   * @param offsets of the registers of the operands, and last of the result
   * @param scalars for each operand, the constant or uniform to fill its register with, or null
   */
  private record Pass(
      @Nullable Group loop, Type type, int[] offsets, @Nullable Instruction[] scalars) {}

  private final Pass[] passes;

  private Stepwise(List<Pass> passes) {
    this.passes = passes.toArray(new Pass[0]);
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
    List<Pass> passes = new ArrayList<>();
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
      passes.add(pass(code, i, registers));
    }
    return new Stepwise(passes);
  }

  private static Pass pass(List<Instruction> code, int index, int[] registers) {
    Instruction instruction = code.get(index);
    int[] operands = instruction.operands();
    int[] offsets = new int[OPERANDS + 1];
    @Nullable Instruction[] scalars = new Instruction[operands.length];
    offsets[0] = Lanes.offset(instruction.kind() == Kind.APPLY ? 0 : instruction.number());
    offsets[OPERANDS] = Lanes.offset(registers[index]);
    List<Instruction> single = new ArrayList<>();
    for (int i = 0; i < operands.length; i++) {
      Instruction operand = code.get(operands[i]);
      scalars[i] = operand.rate() == Rate.LANE ? null : operand;
      offsets[i] = Lanes.offset(scalars[i] == null ? registers[operands[i]] : i);
      single.add(new Instruction(Kind.LOAD, null, operand.type(), Rate.LANE, ~i, -1, -1, -1));
    }
    if (instruction.kind() == Kind.LOAD || instruction.kind() == Kind.STORE) {
      return new Pass(null, instruction.type(), offsets, scalars);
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
    return new Pass(Group.of(new GroupCode(false, single)), instruction.type(), offsets, scalars);
  }

  @Override
  void run(Lanes lanes) {
    for (Pass pass : passes) {
      for (int i = 0; i < pass.scalars.length; i++) {
        Instruction scalar = pass.scalars[i];
        if (scalar != null) {
          fill(lanes, pass.offsets[i], scalar);
        }
      }
      if (pass.loop != null) {
        System.arraycopy(pass.offsets, 0, lanes.operands, 0, pass.offsets.length);
        pass.loop.run(lanes);
      } else {
        Object array = pass.type == Type.FLOAT ? lanes.floats : lanes.ints;
        System.arraycopy(
            array,
            lanes.from + pass.offsets[0],
            array,
            lanes.from + pass.offsets[OPERANDS],
            lanes.to - lanes.from);
      }
    }
  }

  /** By copies of doubling size, which are as quick before the JIT has been at work as after. */
  private static void fill(Lanes lanes, int offset, Instruction scalar) {
    int word = scalar.kind() == Kind.CONSTANT ? scalar.number() : lanes.uniforms[scalar.number()];
    int first = lanes.from + offset;
    int count = lanes.to - lanes.from;
    Object array;
    if (scalar.type() == Type.FLOAT) {
      float[] floats = lanes.floats;
      floats[first] =
          floats[first + 1] = floats[first + 2] = floats[first + 3] = Float.intBitsToFloat(word);
      array = floats;
    } else {
      int[] ints = lanes.ints;
      ints[first] = ints[first + 1] = ints[first + 2] = ints[first + 3] = word;
      array = ints;
    }
    for (int done = 4; done < count; done *= 2) {
      System.arraycopy(array, first, array, first + done, Math.min(done, count - done));
    }
  }
}
