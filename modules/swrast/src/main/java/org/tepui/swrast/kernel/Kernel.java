package org.tepui.swrast.kernel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Statement;
import org.tepui.shader.ir.Value;

/** A compiled program. Shared by all threads. */
public final class Kernel {
  /**
   * The size of a fused loop, in vector operations. The chains in a shader are long, and the
   * processor keeps busy only by overlapping several rounds: longer loops were up to a third
   * slower.
   */
  private static final int GROUP_COST = 56;

  /**
   * The same over pieces, where a second loop costs far more. Past about 65 calls of the Vector
   * API, JDK 17's C2 runs out of nodes, stops inlining and boxes vectors; JDK 25's takes 100.
   */
  private static final int PIECE_GROUP_COST =
      Vectors.haveIntrinsics() ? 128 : Runtime.version().feature() >= 25 ? 100 : GROUP_COST;

  private static final int LEAST_GROUP_COST = 20;
  private static final int[] NO_WORDS = {};

  private final Program program;
  private final Domain domain;

  /** A bit for each table of pixels that it reads or writes. */
  private final int touched;

  private volatile Plan plan;

  /** The {@link Group#boxedCount} when the plan was last found to be free of boxing. */
  private volatile int checked = -1;

  private Kernel(Program program, Domain domain) {
    this.program = program;
    this.domain = domain;
    plan =
        new Scheduler(program, domain, domain.overPieces() ? PIECE_GROUP_COST : GROUP_COST)
            .schedule();
    List<Port> ports = program.inputs();
    ports.addAll(program.outputs().keySet());
    int tables = 0;
    for (Port port : ports) {
      tables |= port instanceof Ports.Pixels pixels ? 1 << pixels.table().ordinal() : 0;
    }
    touched = tables;
  }

  /** Compiles a program whose ports are all {@link Ports.Register}s. */
  public static Kernel overLanes(Program program) {
    return new Kernel(program, Domain.LANES);
  }

  /**
   * Compiles a program with any {@link Ports}, in which {@link #operationsForPieces} finds nothing
   * amiss. Its pieces are first cut by so many {@link Edges}: none, or two to four.
   */
  public static Kernel overPieces(Program program, int edges) {
    return new Kernel(program, new Domain(true, edges));
  }

  /**
   * How many operations each lane would do if the program ran over pieces, or {@link
   * Integer#MAX_VALUE} if it cannot: it has control flow, derivatives, or steps that are no loop.
   */
  public static int operationsForPieces(Program program) {
    Rate[] rates = new Rate[program.valueCount()];
    int count = 0;
    for (Statement statement : program.body()) {
      if (!(statement instanceof Value value)) {
        return Integer.MAX_VALUE;
      }
      rates[value.id()] = Rate.of(value.expression(), rates);
      if (rates[value.id()] == Rate.LANE && !(value.expression() instanceof Expression.Input)) {
        if (!(value.expression() instanceof Expression.Apply apply) || Scheduler.divides(apply)) {
          return Integer.MAX_VALUE;
        }
        count++;
      }
    }
    return count;
  }

  /** Whether it reads or writes a table of pixels. */
  public boolean touches(PieceTable table) {
    return (touched >> table.ordinal() & 1) != 0;
  }

  /**
   * Does the work that is the same in all lanes, given the tables that the program fetches from.
   *
   * @param spare an earlier result that will not be run again, whose memory may be reused
   */
  public Bound bind(int[][] tables, Fuse fuse, @Nullable Bound spare) {
    if (checked != Group.boxedCount()) {
      avoidBoxing();
    }
    Plan now = plan;
    return new Bound(
        now,
        tables,
        now.uniformCode().evaluate(tables, spare == null ? NO_WORDS : spare.uniforms),
        fuse);
  }

  /** Cuts the program into smaller loops if C2 could not cope with one of the present ones. */
  private synchronized void avoidBoxing() {
    checked = Group.boxedCount();
    while (plan.hasBoxedGroup() && plan.groupCost() > LEAST_GROUP_COST) {
      plan = new Scheduler(program, domain, plan.groupCost() * 3 / 4).schedule();
    }
  }

  /** The kernel with the tables of one draw. */
  public static final class Bound {
    final Plan plan;
    final int[][] tables;
    final Fuse fuse;
    private final int[] uniforms;

    private Bound(Plan plan, int[][] tables, int[] uniforms, Fuse fuse) {
      this.plan = plan;
      this.tables = tables;
      this.uniforms = uniforms;
      this.fuse = fuse;
    }

    /** How many registers {@link Lanes} must have room for. */
    public int registers() {
      return plan.registers();
    }

    /** Runs over the first {@code count} lanes, rounded up to whole blocks. */
    public void runLanes(Lanes lanes, int count) {
      Objects.checkIndex(count, Lanes.COUNT + 1);
      lanes.enter(plan.registers(), uniforms);
      lanes.from = lanes.base;
      lanes.to = lanes.base + ((count + Lanes.BLOCK - 1) & -Lanes.BLOCK);
      lanes.work = 0;
      Step.runAll(plan.steps(), lanes, this);
    }

    /** Runs over the pieces in their order, in the plane that starts at a word of the list. */
    public void runPieces(Lanes lanes, Pieces pieces, int plane) {
      lanes.enter(plan.registers(), uniforms);
      if (lanes.pieces != pieces.words) {
        lanes.pieces = pieces.words;
      }
      int end = plane + pieces.count;
      for (int from = plane; from < end; from = lanes.to) {
        lanes.from = from;
        lanes.to =
            plan.steps().length == 1
                ? end
                : lanes.windows.end(pieces.words, from, end, plan.updatesPixels());
        int after = pieces.words[lanes.to];
        pieces.words[lanes.to] = ~pieces.words[lanes.to - 1];
        Step.runAll(plan.steps(), lanes, this);
        pieces.words[lanes.to] = after;
      }
    }
  }
}
