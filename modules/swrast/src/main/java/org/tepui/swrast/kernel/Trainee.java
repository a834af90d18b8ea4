package org.tepui.swrast.kernel;

import com.sun.management.ThreadMXBean;

/**
 * The vector form of a group, being run on dummy data. Until C2 has compiled it every vector is an
 * object, so what it allocates tells how far it has come.
 */
final class Trainee {
  /** Where training stands. */
  enum Outcome {
    WAITING,
    COMPILED,
    /** C2 compiled it but left some vectors boxed, which is slower than scalar code. */
    BOXED,
    NEVER_COMPILED
  }

  /**
   * Calls over no lanes, in each round. They cost next to nothing, yet bring the method to C2 and
   * to the head of its queue. Calls that do work would make the API's slow paths hot as well, and
   * C2 would spend most of its time on those.
   */
  private static final int EMPTY_CALLS = 1500;

  /** The first rounds all do some work, to show the profiler the loops and their types. */
  private static final int PROFILED_ROUNDS = 4;

  private static final int ROUNDS_BETWEEN_PROBES = 4;
  private static final int MAX_ROUNDS = 10_000;

  /**
   * Enough for two primitives of which one has several, so that both loops are seen to go round.
   */
  private static final int PIECES = 5;

  final Group group;

  /** How many its loop can touch. */
  final int registers;

  private final Lanes lanes;
  private int rounds;
  private long coldBytes = Long.MAX_VALUE;

  Trainee(Group group) {
    this.group = group;
    registers = group.code().registers();
    lanes = dummyLanes(group.code());
  }

  /**
   * Trains for a round, in a file that has room for its {@link #registers} and may hold anything.
   */
  Outcome train(ThreadMXBean threads, RegisterFile file) {
    lanes.use(file);
    lanes.enter(registers, lanes.uniforms);
    Group.Loop loop = group.vector();
    if (rounds < PROFILED_ROUNDS || rounds % ROUNDS_BETWEEN_PROBES == 0) {
      lanes.to = group.code().overPieces() ? PIECES : 2 * Lanes.BLOCK;
      long before = threads.getCurrentThreadAllocatedBytes();
      loop.run(lanes);
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      if (before >= 0 && bytes == 0) {
        return Outcome.COMPILED;
      }
      if (rounds < PROFILED_ROUNDS) {
        coldBytes = Math.min(coldBytes, bytes);
      } else if (bytes < coldBytes / 3) {
        return Outcome.BOXED;
      }
    }
    lanes.to = 0;
    for (int i = 0; i < EMPTY_CALLS; i++) {
      loop.run(lanes);
    }
    return ++rounds < MAX_ROUNDS ? Outcome.WAITING : Outcome.NEVER_COMPILED;
  }

  /** Tables of zeros nearly everywhere, which makes every index valid. */
  private static Lanes dummyLanes(GroupCode code) {
    int highest = 0;
    for (Instruction instruction : code.instructions()) {
      highest =
          Math.max(
              highest, instruction.kind() == Instruction.Kind.UNIFORM ? instruction.number() : 0);
    }
    Lanes lanes = new Lanes(RegisterFile.unaligned(0));
    int[] zeros = new int[highest + Lanes.TILE];
    int[] pixels = new int[Lanes.TILE];
    for (PieceTable table : PieceTable.values()) {
      lanes.aim(table, table.holdsPixels() ? pixels : zeros, 0);
    }
    lanes.uniforms = zeros;
    lanes.pieces = new Pieces().words;
    lanes.pieces[0] = 1 << Pieces.PRIMITIVE_SHIFT;
    lanes.pieces[PIECES] = -1;
    return lanes;
  }
}
