package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.tepui.PixelHistory;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.spi.CallSite;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Witness;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.list.DisplayLists;
import org.tepui.api.state.vertex.Immediate;

/** The watched pixels of a context. It is the renderer's witness for as long as there are any. */
public final class Historian implements Witness {
  private final Frame frame;
  private final Framebuffers framebuffers;
  private final DisplayLists lists;
  private final Immediate immediate;
  private final Supplier<CallSite> calls;
  private final List<Watch> watches = new ArrayList<>();

  /** Those that were drawn to, by name. An upload can change one that is no longer bound. */
  private final Map<Integer, Targets> seen = new TreeMap<>();

  private Sources sources = new Sources(List.of(), 0);
  private long draws;
  private int clearedBuffers;

  /** {@code calls} gives the call that is being made. */
  public Historian(
      Frame frame,
      Framebuffers framebuffers,
      DisplayLists lists,
      Immediate immediate,
      Supplier<CallSite> calls) {
    this.frame = frame;
    this.framebuffers = framebuffers;
    this.lists = lists;
    this.immediate = immediate;
    this.calls = calls;
  }

  /** Starts to record what is drawn from now on. */
  public PixelHistory watch(int x, int y) {
    if (Math.min(x, y) < 0 || Math.max(x, y) >= Device.MAX_SIZE) {
      throw new IllegalArgumentException(
          "the pixel is " + x + "," + y + "; expected each from 0 to " + (Device.MAX_SIZE - 1));
    } else if (immediate.isInside()) {
      throw new IllegalStateException("a watch cannot start between glBegin and glEnd");
    }
    immediate.flush();
    Watch watch = new Watch(this, new Rig(frame, new Pixel(x, y)));
    watches.add(watch);
    frame.renderer().setWitness(this);
    return watch;
  }

  /** Ends every watch. */
  public void close() {
    List.copyOf(watches).forEach(Watch::close);
  }

  /** Draws the primitives that are held back, so that their events are in. */
  void catchUp() {
    immediate.flush();
  }

  void forget(Watch watch) {
    watches.remove(watch);
    if (watches.isEmpty()) {
      frame.renderer().setWitness(null);
      seen.clear();
    }
  }

  @Override
  public Origin origin() {
    return new Origin(calls.get(), lists.running());
  }

  @Override
  public void expectDraws(List<Source> expected) {
    sources = new Sources(expected, draws + 1);
    draws += expected.size();
  }

  @Override
  public void expectClear(int buffers) {
    clearedBuffers = buffers;
  }

  @Override
  public void draw(DrawState state, Geometry geometry) {
    int pieces = Pieces.count(geometry.topology(), geometry.count());
    if (pieces == 0) {
      return;
    }
    int framebuffer = remember(state.targets());
    IntFunction<Cause> causes;
    if (sources.isEmpty()) {
      Cause rectangle = command(framebuffer);
      causes = piece -> rectangle;
    } else {
      causes = sources.take(pieces, framebuffer);
    }
    watches.forEach(watch -> watch.draw(state, geometry, causes));
  }

  @Override
  public void clear(Targets targets, Rect area, Clear clear, Runnable command) {
    Cause cause = command(remember(targets));
    var clearing = new Clearing(clearedBuffers, area, clear);
    List<Runnable> endings = new ArrayList<>();
    watches.forEach(watch -> endings.add(watch.beginClear(cause, targets, clearing)));
    command.run();
    endings.forEach(Runnable::run);
  }

  @Override
  public void store(Surface to, Rect area, Runnable command) {
    remember(framebuffers.draw().targets());
    List<Runnable> endings = new ArrayList<>();
    seen.forEach(
        (framebuffer, targets) -> {
          if (Rig.surfaces(targets).contains(to)) {
            Cause cause = command(framebuffer);
            watches.forEach(watch -> endings.add(watch.beginStore(cause, targets, to, area)));
          }
        });
    command.run();
    endings.forEach(Runnable::run);
  }

  /** Notes the draw framebuffer, and returns its name. */
  private int remember(Targets targets) {
    int name = framebuffers.draw().name();
    seen.put(name, targets);
    return name;
  }

  private Cause command(int framebuffer) {
    return new Cause(origin(), ++draws, framebuffer, null, 0);
  }
}
