package org.tepui.cli;

import java.util.concurrent.TimeUnit;

/**
 * Tells on standard error how far long work has come: in place on a terminal, and elsewhere in a
 * line now and then. Work that is soon done prints nothing.
 */
final class Progress implements AutoCloseable {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(2);

  /** Reading the clock at every step would cost more than some steps do. */
  private static final int STEPS_A_LOOK = 64;

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  private final boolean terminal = System.console() != null;

  private final long interval = TimeUnit.MILLISECONDS.toNanos(terminal ? 200 : 10_000);
  private final String work;
  private long due = System.nanoTime() + Math.max(PATIENCE, interval);
  private int shown;

  /** Takes what is being done, such as "replaying". */
  Progress(String work) {
    this.work = work;
  }

  /** Takes the share that is done, from 0 to 1. */
  void share(double done) {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + interval;
      String line = "tepui: %s, %3d%%".formatted(work, (int) (100 * done));
      System.err.print(terminal ? "\r" + line : line + System.lineSeparator());
      shown = line.length();
    }
  }

  void step(long done, long all) {
    if (done % STEPS_A_LOOK == 0) {
      share((double) done / all);
    }
  }

  @Override
  public void close() {
    if (terminal && shown > 0) {
      System.err.print("\r" + " ".repeat(shown) + "\r");
    }
  }
}
