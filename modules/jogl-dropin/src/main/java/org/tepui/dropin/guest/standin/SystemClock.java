package org.tepui.dropin.guest.standin;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.tepui.dropin.patch.StandIn.Replaces;

/** GlueGen's native clock, from the JVM's. Times are pairs of seconds and nanoseconds. */
public final class SystemClock {
  private static final String CLOCK = "com.jogamp.common.os.Clock";
  private static final long START = System.nanoTime();
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private SystemClock() {}

  @Replaces(CLOCK)
  public static boolean getMonotonicStartupTimeImpl(long[] time) {
    return split(START, time);
  }

  @Replaces(CLOCK)
  public static boolean getMonotonicTimeImpl(long[] time) {
    return split(System.nanoTime(), time);
  }

  @Replaces(CLOCK)
  public static boolean getWallClockTimeImpl(long[] time) {
    return split(Instant.EPOCH.until(Instant.now(), ChronoUnit.NANOS), time);
  }

  @Replaces(CLOCK)
  public static long currentNanos() {
    return System.nanoTime() - START;
  }

  @Replaces(CLOCK)
  public static long currentMillis() {
    return TimeUnit.NANOSECONDS.toMillis(currentNanos());
  }

  @Replaces(CLOCK)
  public static long currentTimeMillis() {
    return System.currentTimeMillis();
  }

  @Replaces(CLOCK)
  public static long wallClockSeconds() {
    return TimeUnit.MILLISECONDS.toSeconds(currentTimeMillis());
  }

  private static boolean split(long nanos, long[] time) {
    time[0] = Math.floorDiv(nanos, NANOS_PER_SECOND);
    time[1] = Math.floorMod(nanos, NANOS_PER_SECOND);
    return true;
  }
}
