package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tepui.api.pipe.Device.Simd;

class CrewTest {
  private final Crew crew = new Crew(3, Simd.OFF);

  static Stream<Throwable> failures() {
    return Stream.of(new IllegalStateException(), new OutOfMemoryError(), new StackOverflowError());
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aWorkersFailureReachesTheCallerOnceAndTheCrewGoesOn(Throwable failure) {
    assertThat(failInBackground(failure)).isNotSameAs(Thread.currentThread());
    crew.settle();
    assertThatThrownBy(() -> crew.runOnEach(1, workspace -> {})).isSameAs(failure);

    var runs = new AtomicInteger();
    crew.runOnEach(3, workspace -> runs.incrementAndGet());
    assertThat(runs).hasValue(3);
  }

  @Test
  void anAbandonedFailureIsNotReportedLater() {
    failInBackground(new IllegalStateException());
    crew.abandon();
    var runs = new AtomicInteger();
    crew.runOnEach(1, workspace -> runs.incrementAndGet());
    assertThat(runs).hasValue(1);
  }

  @Test
  void anInterruptedCallerGetsAllItsWorkDoneAndStaysInterrupted() {
    var runs = new AtomicInteger();
    Thread.currentThread().interrupt();
    crew.runOnEach(3, workspace -> runs.incrementAndGet());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(runs).hasValue(3);
  }

  /** Returns the thread that threw. */
  private Thread failInBackground(Throwable failure) {
    var thread = new AtomicReference<Thread>();
    var begun = new Semaphore(0);
    crew.submit(
        workspace -> {
          thread.set(Thread.currentThread());
          begun.release();
          if (failure instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) failure;
        });
    begun.acquireUninterruptibly();
    return thread.get();
  }
}
