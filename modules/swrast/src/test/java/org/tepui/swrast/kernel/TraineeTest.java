package org.tepui.swrast.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

class TraineeTest {
  private final Fuse fuse = new Fuse(new AtomicBoolean());

  @Test
  void trainingEndsWithVectorCodeThatAllocatesNothing() {
    Builder b = new Builder();
    Port pixels = new Ports.Pixels(PieceTable.COLOR);
    Value word = PieceTable.PRIMITIVES.fetch(Type.INT, b.input(Ports.Primitive.NUMBER));
    b.output(pixels, b.input(pixels).add(word));
    Trainee trainee =
        new Trainee(new Scheduler(b.build(), new Domain(true, 3), 50).schedule().groups().get(0));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    RegisterFile file = RegisterFile.unaligned(trainee.registers);
    assertThat(trainee.train(threads, file)).isEqualTo(Trainee.Outcome.WAITING);
    Trainee.Outcome outcome;
    while ((outcome = trainee.train(threads, file)) == Trainee.Outcome.WAITING) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
    assertThat(outcome).isEqualTo(Trainee.Outcome.COMPILED);
  }

  @Test
  void aTraineeOfAVeryLargeShaderHasNoRegistersOfItsOwn() {
    Builder b = new Builder();
    b.output(Ports.Register.at(Type.FLOAT, 16_000), b.input(Ports.Register.at(Type.FLOAT, 0)));
    Group group = new Scheduler(b.build(), Domain.LANES, 50).schedule().groups().get(0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(new Trainee(group).registers).isGreaterThan(16_000);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4 << 20);
  }

  @Test
  void aKernelWithALoopThatC2BoxesIsCutSmaller() {
    Builder b = new Builder();
    Value x = b.input(Ports.Register.at(Type.FLOAT, 0));
    for (int i = 0; i < 20; i++) {
      x = x.mul(x).add(0.375);
    }
    b.output(Ports.Register.at(Type.FLOAT, 1), x);
    Kernel kernel = Kernel.overLanes(b.build());
    List<Group> before = kernel.bind(new int[0][], fuse, null).plan.groups();
    assertThat(before).hasSize(1);
    before.get(0).markBoxed();
    assertThat(kernel.bind(new int[0][], fuse, null).plan.groups()).hasSizeGreaterThan(1);
  }
}
