package org.tepui.swrast.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the vector form of hot groups on dummy data, in the background, until C2 has compiled it.
 * The sign of that is that it stops allocating: until then every vector is an object.
 */
final class Warmer implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Warmer.class);

  /** Groups in training at once, so that C2 always has the next one waiting. */
  private static final int AT_ONCE = Integer.getInteger("atOnce", 8);

  /**
   * Calls over no lanes, in each round. They cost next to nothing, yet bring the method to C2 and
   * to the head of its queue; calls that do work would make the API's slow paths hot as well, and
   * C2 would spend most of its time on those.
   */
  private static final int EMPTY_CALLS = Integer.getInteger("empty", 1000);

  /**
   * Calls that do work, in each of the first rounds, to show the profiler the loop and its types.
   */
  private static final int PROFILED_CALLS = Integer.getInteger("prof", 4);

  private static final int PROFILED_ROUNDS = 6;
  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(2);
  private static final int MAX_ROUNDS = 5000;

  private static final List<Group> waiting = new ArrayList<>();
  private static boolean running;
  private static volatile boolean hopeless;
  private static volatile boolean everWorked;

  private static final class Trainee {
    final Group group;
    final Lanes lanes;
    int rounds;

    Trainee(Group group) {
      this.group = group;
      this.lanes = dummyLanes(group.code());
    }
  }

  private Warmer() {}

  static boolean hasWorked() {
    return everWorked;
  }

  static synchronized void add(Group group) {
    if (hopeless) {
      return;
    }
    waiting.add(group);
    if (!running) {
      running = true;
      Thread thread = new Thread(null, new Warmer(), "tepui-warm-up", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Adds the hottest waiting groups. With none left to train, the thread must end. */
  private static synchronized boolean refill(List<Trainee> trainees) {
    while (trainees.size() < AT_ONCE && !waiting.isEmpty() && !hopeless) {
      Group hottest = waiting.get(0);
      for (Group group : waiting) {
        hottest = group.heat() > hottest.heat() ? group : hottest;
      }
      waiting.remove(hottest);
      trainees.add(new Trainee(hottest));
    }
    running = !trainees.isEmpty();
    return running;
  }

  @Override
  public void run() {
    if (!Vectors.available()) {
      hopeless = true;
      return;
    }
    try {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      List<Trainee> trainees = new ArrayList<>();
      while (refill(trainees)) {
        trainees.removeIf(trainee -> train(trainee, threads));
        LockSupport.parkNanos(PAUSE);
      }
    } catch (RuntimeException | LinkageError e) {
      hopeless = true;
      LOG.warn("Rendering without SIMD: vector code could not be warmed up", e);
    }
  }

  /** One round. Returns whether the group is done with. */
  private static boolean train(Trainee trainee, ThreadMXBean threads) {
    Group.Loop loop = trainee.group.vector();
    Lanes lanes = trainee.lanes;
    lanes.to = (trainee.group.code().overPieces() ? 1 : Lanes.BLOCK) * 2;
    if (trainee.rounds < PROFILED_ROUNDS) {
      for (int i = 0; i < PROFILED_CALLS; i++) {
        loop.run(lanes);
      }
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    if (trainee.rounds % 4 == 0) {
      loop.run(lanes);
    }
    boolean compiled =
        trainee.rounds % 4 == 0
            && before >= 0
            && threads.getCurrentThreadAllocatedBytes() == before;
    lanes.to = 0;
    for (int i = 0; i < EMPTY_CALLS; i++) {
      loop.run(lanes);
    }
    if (compiled) {
      if (Boolean.getBoolean("wl"))
        System.out.print(
            "<" + ManagementFactory.getRuntimeMXBean().getUptime() + ":" + trainee.rounds + ">");
      trainee.group.promote();
      everWorked = true;
      LOG.debug("Vector form ready after {} rounds", trainee.rounds);
      return true;
    }
    if (++trainee.rounds < MAX_ROUNDS) {
      return false;
    }
    if (everWorked) {
      LOG.debug("Staying scalar, as C2 boxes the vectors of {}", trainee.group.code());
    } else if (!hopeless) {
      hopeless = true;
      LOG.info("Rendering without SIMD: this JVM does not compile vector code (is C2 off?)");
    }
    return true;
  }

  /** Zeros everywhere, which makes every index valid. */
  private static Lanes dummyLanes(GroupCode code) {
    int highest = 0;
    for (Instruction instruction : code.instructions()) {
      if (instruction.kind() != Instruction.Kind.CONSTANT) {
        highest = Math.max(highest, instruction.number());
      }
    }
    Lanes lanes = new Lanes(RegisterFile.unaligned(code.registers()));
    int[] zeros = new int[highest + 4096];
    Arrays.fill(lanes.tables, zeros);
    lanes.tables[PieceTable.DEPTH.ordinal()] = new int[Lanes.BLOCK];
    lanes.tables[PieceTable.STENCIL.ordinal()] = new int[Lanes.BLOCK];
    lanes.tables[PieceTable.COLOR.ordinal()] = new int[Lanes.BLOCK];
    lanes.uniforms = zeros;
    lanes.pieces = zeros;

    return lanes;
  }
}
