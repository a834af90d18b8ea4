package org.tepui.gltest.random;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Runs seeds in a process that Mesa may bring down, and tells the {@link Supervisor} of each. */
final class Runner {
  // What its lines start with.
  static final String COUNT = "count\t";
  static final String REPORT = "report\t";
  static final String DONE = "done\t";

  /** The exit status when a call into Mesa has not returned. */
  static final int STUCK = 99;

  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final AtomicLong CALLS = new AtomicLong();

  private Runner() {}

  /** Takes the first seed, and the one after the last. */
  public static void main(String[] args) {
    Thread main = Thread.currentThread();
    var watchdog = new Thread(() -> haltWhenStuck(main));
    watchdog.setDaemon(true);
    watchdog.start();
    for (long seed = Long.parseLong(args[0]); seed < Long.parseLong(args[1]); seed++) {
      run(seed);
    }
    System.exit(0);
  }

  private static void run(long seed) {
    UnaryOperator<Call> counted =
        call -> {
          CALLS.incrementAndGet();
          return call;
        };
    Sequence sequence = Sequence.of(seed);
    var tally = new Tally();
    Duel.run(sequence, counted, tally)
        .ifPresent(
            found -> {
              // Said first, as Mesa may not survive the shrinking.
              report("Seed " + seed + ": " + found.text());
              report(Shrinker.shrink(sequence, found, counted));
            });
    tally.counts().forEach((what, count) -> System.out.println(COUNT + count + "\t" + what));
    System.out.println(DONE + seed);
  }

  private static void report(String text) {
    text.lines().forEach(line -> System.out.println(REPORT + line));
  }

  /** Tepui has no native code, so it is never taken for stuck. */
  private static void haltWhenStuck(Thread main) {
    try {
      for (long before = -1; ; ) {
        Thread.sleep(PATIENCE.toMillis());
        long now = CALLS.get();
        StackTraceElement top = main.getStackTrace()[0];
        if (now == before && top.isNativeMethod() && top.getClassName().startsWith("jogamp.")) {
          Runtime.getRuntime().halt(STUCK);
        }
        before = now;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
