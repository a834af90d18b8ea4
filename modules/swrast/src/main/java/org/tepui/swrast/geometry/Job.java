package org.tepui.swrast.geometry;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.kernel.Lanes;

/**
 * Commands that one worker turns into one bundle. Where jobs are cut depends only on the commands,
 * never on the threads.
 */
public final class Job {
  /** What starting on a draw costs, in words. */
  private static final int DRAW_WORDS = 256;

  private sealed interface Command {}

  private record Stretch(Draw draw, Mesh mesh, int from, int to) implements Command {}

  private record Clearing(Pass.Clearing pass) implements Command {}

  private final List<Command> commands = new ArrayList<>();
  private final Bundle bundle = new Bundle();
  private final int capacity;
  private long words;
  private boolean done;

  /** A job whose bundle takes about so many words at most. */
  public Job(int capacity) {
    this.capacity = capacity;
  }

  /** Takes primitives from {@code from} on, as many as fit, and returns the first that it left. */
  public int add(Draw draw, Mesh mesh, int from, int count) {
    Assembly assembly = Assembly.of(mesh.topology);
    int each =
        assembly.step() * draw.setting().pipeline().vertex().layout().words()
            + Math.max(1, assembly.size() - 2) * RecordLayout.OTHER_WORDS;
    int taken = count - from;
    if (Assembly.isDivisible(mesh.topology, draw.setting().state().rasterizer())) {
      taken = (int) Math.min(taken, Math.max(Lanes.BLOCK, (capacity - words) / each + 1));
    }
    commands.add(new Stretch(draw, mesh, from, from + taken));
    words += DRAW_WORDS + (long) taken * each;
    return from + taken;
  }

  public void add(Pass.Clearing pass) {
    commands.add(new Clearing(pass));
    words += DRAW_WORDS;
  }

  public boolean isFull() {
    return words >= capacity;
  }

  public void run(Targets targets, Assembler assembler) {
    BundleWriter writer = assembler.writer();
    writer.begin(bundle, targets);
    for (Command command : commands) {
      if (command instanceof Stretch stretch) {
        assembler.record(stretch.draw, stretch.mesh, stretch.from, stretch.to);
      } else if (command instanceof Clearing clearing) {
        writer.addClear(clearing.pass);
      }
    }
    writer.end(bundle);
    done = true;
  }

  /** Whether the bundle holds all of the commands. */
  public boolean isDone() {
    return done;
  }

  public Bundle bundle() {
    return bundle;
  }

  /** Empties the job for another use, and lets go of the draws and their textures. */
  public void clear() {
    commands.clear();
    bundle.passes.clear();
    words = 0;
    done = false;
  }
}
