package org.tepui.swrast.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tepui.api.pipe.Device.Simd;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

@Tag("vectors")
class KernelTest {
  private static final float[] AWKWARD = {
    0, -0f, 1, -1, Float.NaN, Float.POSITIVE_INFINITY, Float.MIN_VALUE, -Float.MAX_VALUE
  };
  private static final Ports.Register FIRST = Ports.Register.at(Type.INT, 0);
  private static final Ports.Register SECOND = Ports.Register.at(Type.INT, 1);

  private final Lanes lanes = new Lanes();
  private final AtomicBoolean endless = new AtomicBoolean();

  KernelTest() {
    Arrays.fill(lanes.live, -1);
  }

  @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
  void everyFormComputesWhatTheIrDefines(@ForAll long seed) {
    Random random = new Random(seed);
    Program program = new RandomProgram(random).build();
    int[] uniforms = random.ints(RandomProgram.UNIFORMS, -2, 3).toArray();
    Kernel.Bound kernel =
        Kernel.overLanes(program).bind(new int[][] {uniforms}, new Fuse(endless), null);
    int count = 1 + random.nextInt(Lanes.COUNT);
    List<Map<Port, Integer>> inputs = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      inputs.add(new HashMap<>());
      for (Port port : program.inputs()) {
        inputs.get(lane).put(port, randomWord(random, port.type()));
      }
    }
    lanes.reserve(kernel.registers());
    // Stepwise, vector, and scalar once the groups have been used enough to get code of their own.
    List<Simd> forms = List.of(Simd.OFF, Simd.ON, Simd.OFF);
    for (int form = 0; form < forms.size(); form++) {
      lanes.simd = forms.get(form);
      for (int i = 0; form == 2 && i < 200; i++) {
        kernel.runLanes(lanes, Lanes.COUNT);
      }
      Arrays.fill(lanes.ints, lanes.index(0), lanes.index(kernel.registers()), 0x5A5A5A5A);
      Arrays.fill(lanes.floats, lanes.index(0), lanes.index(kernel.registers()), 7);
      for (int lane = 0; lane < count; lane++) {
        for (var input : inputs.get(lane).entrySet()) {
          set((Ports.Register) input.getKey(), lane, input.getValue());
        }
      }

      kernel.runLanes(lanes, count);
      for (int lane = 0; lane < count; lane++) {
        Reference reference = new Reference(program, inputs.get(lane), uniforms);
        for (var output : program.outputs().entrySet()) {
          int expected = oneNan(output.getKey().type(), reference.word(output.getValue()));
          assertThat(get((Ports.Register) output.getKey(), lane)).isEqualTo(expected);
        }
      }
    }
  }

  @Example
  void aLoopOfAHundredThousandRoundsIsExact() {
    Kernel.Bound kernel = countingKernel();
    Arrays.fill(lanes.ints, lanes.index(FIRST.number()), lanes.index(SECOND.number()), 1);
    set(FIRST, 5, 100_000);
    kernel.runLanes(lanes, 16);
    assertThat(get(SECOND, 5)).isEqualTo(100_000);
    assertThat(get(SECOND, 6)).isEqualTo(1);
    assertThat(endless).isFalse();
  }

  @Example
  void anEndlessLoopEndsAtTheBudgetButOnlyALiveLaneCanCauseOne() {
    Kernel.Bound kernel = countingKernel();
    Arrays.fill(lanes.ints, lanes.index(FIRST.number()), lanes.index(SECOND.number()), 1);
    set(FIRST, 5, Integer.MAX_VALUE);
    lanes.live[0] = ~(1 << 5);
    kernel.runLanes(lanes, 16);
    assertThat(endless).isFalse();
    lanes.live[0] = -1;
    kernel.runLanes(lanes, 16);
    assertThat(endless).isTrue();
    assertThat(get(SECOND, 5)).isBetween(1 << 20, (int) (Fuse.BUDGET / Lanes.BLOCK));
  }

  /** Counts up to the first register, into the second. */
  private Kernel.Bound countingKernel() {
    Builder b = new Builder();
    Variable counter = new Variable(Type.INT, 1);
    Value zero = b.constant(0);
    b.loop(
        () -> {
          Value active = b.load(counter, zero).lt(b.input(FIRST));
          b.store(counter, zero, b.load(counter, zero).add(1), active);
          return active;
        });
    b.output(SECOND, b.load(counter, zero));
    return Kernel.overLanes(b.build()).bind(new int[0][], new Fuse(endless), null);
  }

  private static int randomWord(Random random, Type type) {
    if (type == Type.INT) {
      return random.nextInt() >> random.nextInt(32);
    }
    boolean awkward = random.nextInt(4) == 0;
    return Float.floatToIntBits(
        awkward ? AWKWARD[random.nextInt(AWKWARD.length)] : random.nextFloat(-4, 4));
  }

  private static int oneNan(Type type, int word) {
    return type == Type.FLOAT ? Float.floatToIntBits(Float.intBitsToFloat(word)) : word;
  }

  private void set(Ports.Register register, int lane, int word) {
    if (register.type() == Type.FLOAT) {
      lanes.floats[lanes.index(register.number()) + lane] = Float.intBitsToFloat(word);
    } else {
      lanes.ints[lanes.index(register.number()) + lane] = word;
    }
  }

  private int get(Ports.Register register, int lane) {
    int index = lanes.index(register.number()) + lane;
    return register.type() == Type.FLOAT
        ? Float.floatToIntBits(lanes.floats[index])
        : lanes.ints[index];
  }
}
