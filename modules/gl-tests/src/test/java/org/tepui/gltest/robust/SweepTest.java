package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.tepui.generator.table.Table;
import org.tepui.gltest.TepuiOnly;

@TepuiOnly("bad pointers would crash a native GL")
class SweepTest {
  private static final int SECONDS_FOR_A_ROUND = 120;

  @Test
  void extremeArgumentsRaiseOnlyGlErrorsAndTheContextStillDraws() throws Exception {
    long seed = Long.getLong("sweep.seed", 1);
    Sweep sweep = new Sweep(Table.read(Path.of("../../src/table")), seed);
    for (int round = 0; round < Integer.getInteger("sweep.rounds", 30); round++) {
      FutureTask<Void> task = new FutureTask<>(sweep::round, null);
      Thread thread = new Thread(task);
      thread.setDaemon(true);
      thread.start();
      try {
        task.get(SECONDS_FOR_A_ROUND, TimeUnit.SECONDS);
      } catch (ExecutionException | TimeoutException e) {
        throw new AssertionError(
            "seed %d, round %d, after:%n%s".formatted(seed, round, sweep.history()), e);
      }
    }
    System.out.println(sweep);
    assertThat(sweep.hasCalledEverything()).isTrue();
    assertThat(sweep.shareOfErrors()).isBetween(0.1, 0.8);
  }
}
