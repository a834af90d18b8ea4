package org.tepui.swrast.kernel;

import org.tepui.shader.ir.Program;

/** A compiled program. Immutable, and shared by all threads. */
public final class Kernel {
  /** Rounds of all loops together that one batch may take before its draw counts as endless. */
  public static final int LOOP_BUDGET = 1 << 20;

  private final Step[] steps;
  private final UniformCode uniformCode;
  private final int registers;
  private final boolean updatesPixels;

  Kernel(Step[] steps, UniformCode uniformCode, int registers, boolean updatesPixels) {
    this.steps = steps;
    this.uniformCode = uniformCode;
    this.registers = registers;
    this.updatesPixels = updatesPixels;
  }

  /** Compiles a program whose ports are all {@link Ports.Register}s. */
  public static Kernel overLanes(Program program) {
    return new Scheduler(program, false).schedule();
  }

  /** Compiles a program with any {@link Ports}, but no control flow and no fetch for each lane. */
  public static Kernel overPieces(Program program) {
    return new Scheduler(program, true).schedule();
  }

  public int registers() {
    return registers;
  }

  /**
   * Does the work that is the same in all lanes, given the tables that the program fetches from.
   */
  public Bound bind(int[][] tables) {
    return new Bound(tables, uniformCode.evaluate(tables));
  }

  /** The kernel with the tables of one draw. */
  public final class Bound {
    final int[][] tables;
    private final int[] uniforms;
    private volatile boolean endless;

    private Bound(int[][] tables, int[] uniforms) {
      this.tables = tables;
      this.uniforms = uniforms;
    }

    /** Runs over the first {@code count} lanes, rounded up to whole blocks. */
    public void runLanes(Lanes lanes, int count) {
      lanes.uniforms = uniforms;
      lanes.from = lanes.base;
      lanes.to = lanes.base + ((count + Lanes.BLOCK - 1) & -Lanes.BLOCK);
      lanes.loopRoundsLeft = endless ? 0 : LOOP_BUDGET;
      Step.runAll(steps, lanes, this);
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
            steps.length == 1
                ? pieces.count
                : lanes.windows.end(pieces.words, from, pieces.count, updatesPixels);
        Step.runAll(steps, lanes, this);
      }
    }

    /** Whether a batch used up {@link #LOOP_BUDGET}. After that, loops run one round only. */
    public boolean isEndless() {
      return endless;
    }
  }
}
