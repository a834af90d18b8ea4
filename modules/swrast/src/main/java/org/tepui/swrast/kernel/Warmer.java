package org.tepui.swrast.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Trains the vector form of hot groups in the background, hottest first, until C2 has compiled it.
 */
final class Warmer implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Warmer.class);

  /** Groups in training at once, so that C2 always has the next one waiting. */
  private static final int AT_ONCE = 12;

  private static final int BACKLOG = 80;

  /** Programs can come and go faster than C2 works. Past this, the oldest group must ask again. */
  private static final int MOST_WAITING = 2048;

  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(3);
  private static final long PAUSE_WITHOUT_HEAP = TimeUnit.SECONDS.toNanos(1);

  private static final List<Group> waiting = new ArrayList<>();
  private static volatile boolean running;

  private static volatile boolean hopeless;
  private static volatile boolean hasWorked;

  /** All trainees share it, as for a very large shader it takes tens of megabytes. */
  private RegisterFile file = RegisterFile.unaligned(0);

  private Warmer() {}

  static boolean isHopeless() {
    return hopeless;
  }

  static boolean hasBegun() {
    return running || hasWorked;
  }

  static synchronized void add(Group group) {
    if (hopeless) {
      return;
    }
    if (waiting.size() == MOST_WAITING) {
      waiting.remove(0).leaveQueue();
    }
    waiting.add(group);
    if (!running) {

      Thread thread = new Thread(null, new Warmer(), "tepui-warm-up", 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
      running = true;
    }
  }

  /** Adds the hottest waiting groups. With none left to train, the thread must end. */
  private static synchronized boolean refill(List<Trainee> trainees) {
    while (trainees.size() < AT_ONCE && !waiting.isEmpty() && !hopeless) {
      Group hottest = waiting.get(0);
      for (Group group : waiting) {
        hottest = urgency(group) > urgency(hottest) ? group : hottest;
      }
      trainees.add(new Trainee(hottest));
      waiting.remove(hottest);
    }
    running = !trainees.isEmpty();
    return running;
  }

  /** Single operations serve all groups meanwhile, which pays only if many are waiting. */
  private static long urgency(Group group) {
    return group.code().isSingleOperation() && waiting.size() < BACKLOG ? 0 : group.heat();
  }

  @Override
  public void run() {
    if (!Vectors.available()) {
      hopeless = true;
      return;
    }
    try {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      List<Trainee> trainees = new ArrayList<>(AT_ONCE);
      while (trainOnce(trainees, threads)) {
        LockSupport.parkNanos(PAUSE);
      }
    } catch (RuntimeException | LinkageError e) {
      hopeless = true;
      LOG.warn("Rendering without SIMD: vector code could not be warmed up", e);
    }
  }

  /** Returns whether there is more to do. A full heap is the program's affair, and may pass. */
  private boolean trainOnce(List<Trainee> trainees, ThreadMXBean threads) {
    try {
      if (!refill(trainees)) {
        return false;
      }
      trainees.removeIf(trainee -> isDone(trainee.group, train(trainee, threads)));
    } catch (OutOfMemoryError e) {
      LockSupport.parkNanos(PAUSE_WITHOUT_HEAP);
    }
    return true;
  }

  private Trainee.Outcome train(Trainee trainee, ThreadMXBean threads) {
    if (file.registers() < trainee.registers) {
      file = RegisterFile.unaligned(trainee.registers + trainee.registers / 4);
    }
    return trainee.train(threads, file);
  }

  private static boolean isDone(Group group, Trainee.Outcome outcome) {
    if (outcome == Trainee.Outcome.COMPILED) {
      group.promote();
      hasWorked = true;

    } else if (outcome == Trainee.Outcome.BOXED) {
      LOG.debug("C2 boxes the vectors of {}", group.code());
      group.markBoxed();
    } else if (outcome == Trainee.Outcome.NEVER_COMPILED && !hasWorked && !hopeless) {
      hopeless = true;
      LOG.info("Rendering without SIMD: this JVM does not compile vector code (is C2 off?)");
    } else if (outcome != Trainee.Outcome.WAITING) {
      LOG.debug("C2 never compiled {}", group.code());
    }
    return outcome != Trainee.Outcome.WAITING;
  }
}
