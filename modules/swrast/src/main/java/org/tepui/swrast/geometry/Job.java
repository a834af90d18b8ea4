package org.tepui.swrast.geometry;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.stage.PrimitiveLayout;

/**
 * Commands that one worker turns into one bundle. Where jobs are cut depends only on the commands,
 * never on the threads.
 */
public final class Job {
  /** About how many words a full job's bundle takes: a part of the L2 cache. */
  private static final int CAPACITY = 1 << 16;

  /** What starting on a draw costs, in the same measure. */
  private static final int DRAW_WORDS = 256;

  private sealed interface Command {}

  private record Stretch(Draw draw, Mesh mesh, int from, int to) implements Command {}

  private record Clearing(Pass.Clearing pass) implements Command {}

  private final List<Command> commands = new ArrayList<>();
  private final Bundle bundle = new Bundle();
  private long words;

  /** Takes primitives from {@code from} on, as many as fit, and returns the first that it left. */
  public int add(Draw draw, Mesh mesh, int from, int count) {
    Assembly assembly = Assembly.of(mesh.topology);
    int each =
        assembly.step() * draw.pipeline().vertex().layout().words()
            + Math.max(1, assembly.size() - 2)
                * (PrimitiveLayout.SHADED_WORDS + 3 * PrimitiveLayout.EDGE_WORDS);
    int taken = count - from;
    if (Assembly.isDivisible(mesh.topology, draw.state().rasterizer())) {
      taken = (int) Math.min(taken, Math.max(Lanes.BLOCK, (CAPACITY - words) / each + 1));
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
    return words >= CAPACITY;
  }

  public void run(Targets targets, Assembler assembler) {
    bundle.reset(targets);
    for (Command command : commands) {
      if (command instanceof Stretch stretch) {
        Draw draw = stretch.draw;
        assembler.run(
            draw,
            draw.pipeline().vertex(),
            draw.vertexKernel(),
            stretch.mesh,
            stretch.from,
            stretch.to,
            new Setup(bundle, draw));
      } else if (command instanceof Clearing clearing) {
        Rect area = clearing.pass.area();
        int record =
            bundle.addPrimitive(
                bundle.addPass(clearing.pass),
                PrimitiveLayout.SHAPE,
                area.x(),
                area.y(),
                area.x() + area.width() - 1,
                area.y() + area.height() - 1);
        for (int row = area.y() >> Tile.SHIFT; row < Tile.count(area.y() + area.height()); row++) {
          bundle.bin(record, row, area.x(), area.x() + area.width() - 1);
        }
      }
    }
  }

  public Bundle bundle() {
    return bundle;
  }

  public boolean hadEndlessShader() {
    for (Command command : commands) {
      if (command instanceof Stretch stretch && stretch.draw.wasEndless()) {
        return true;
      }
    }
    return false;
  }

  /** Empties the job for another use. */
  public void clear() {
    commands.clear();
    bundle.release();
    words = 0;
  }
}
