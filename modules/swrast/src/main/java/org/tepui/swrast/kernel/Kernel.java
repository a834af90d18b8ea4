package org.tepui.swrast.kernel;

import org.tepui.shader.ir.Program;

/** A compiled program. Shared by all threads. */
public final class Kernel {
  /** Rounds of all loops together that one batch may take before its draw counts as endless. */
  public static final int LOOP_BUDGET = 1 << 20;

  /**
   * The size of a fused loop, in Vector API calls. Past about 65 of them JDK 17's C2 runs out of
   * nodes, stops inlining and boxes vectors; later ones take twice as many.
   */
  private static final int GROUP_COST = Runtime.version().feature() >= 25 ? 100 : 56;

  private static final int LEAST_GROUP_COST = 20;

  private final Program program;
  private final boolean overPieces;
  private volatile Plan plan;

  /** The {@link Group#boxedCount} when the plan was last found to be free of boxing. */
  private volatile int checked = -1;

  private Kernel(Program program, boolean overPieces) {
    this.program = program;
    this.overPieces = overPieces;
    plan = new Scheduler(program, overPieces, GROUP_COST).schedule();
  }

  /** Compiles a program whose ports are all {@link Ports.Register}s. */
  public static Kernel overLanes(Program program) {
    return new Kernel(program, false);
  }

  /** Compiles a program with any {@link Ports}, but no control flow and no fetch for each lane. */
  public static Kernel overPieces(Program program) {
    return new Kernel(program, true);
  }

  /**
   * Does the work that is the same in all lanes, given the tables that the program fetches from.
   */
  public Bound bind(int[][] tables) {
    if (checked != Group.boxedCount()) {
      avoidBoxing();
    }
    return new Bound(plan, tables);
  }

  /** Cuts the program into smaller loops if C2 could not cope with one of the present ones. */
  private synchronized void avoidBoxing() {
    checked = Group.boxedCount();
    while (plan.hasBoxedGroup() && plan.groupCost() > LEAST_GROUP_COST) {
      plan = new Scheduler(program, overPieces, plan.groupCost() * 3 / 4).schedule();
    }
  }

  /** The kernel with the tables of one draw. */
  public static final class Bound {
    final Plan plan;
    final int[][] tables;
    private final int[] uniforms;
    private volatile boolean endless;

    private Bound(Plan plan, int[][] tables) {
      this.plan = plan;
      this.tables = tables;
      uniforms = plan.uniformCode().evaluate(tables);
    }

    /** How many registers {@link Lanes} must have room for. */
    public int registers() {
      return plan.registers();
    }

    /** Runs over the first {@code count} lanes, rounded up to whole blocks. */
    public void runLanes(Lanes lanes, int count) {
      lanes.uniforms = uniforms;
      lanes.from = lanes.base;
      lanes.to = lanes.base + ((count + Lanes.BLOCK - 1) & -Lanes.BLOCK);
      lanes.loopRoundsLeft = endless ? 0 : LOOP_BUDGET;
      Step.runAll(plan.steps(), lanes, this);
      if (lanes.loopRoundsLeft < 0) {
        endless = true;
      }
    }

    /** Runs over the pieces in their order. */
    public void runPieces(Lanes lanes, Pieces pieces) {
      lanes.uniforms = uniforms;
      lanes.pieces = pieces.words;
      for (int from = 0; from < pieces.count; from = lanes.to) {
        lanes.from = from;
        lanes.to =
            plan.steps().length == 1
                ? pieces.count
                : lanes.windows.end(pieces.words, from, pieces.count, plan.updatesPixels());
        Step.runAll(plan.steps(), lanes, this);
      }
    }

    /** Whether a batch used up {@link #LOOP_BUDGET}. After that, loops run one round only. */
    public boolean isEndless() {
      return endless;
    }
  }
}
