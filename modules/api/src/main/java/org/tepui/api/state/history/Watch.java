package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent;
import org.tepui.PixelEvent.Face;
import org.tepui.PixelEvent.Outcome;
import org.tepui.PixelHistory;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.history.Event.Verdict;

/** The history of one pixel. */
final class Watch implements PixelHistory {
  /** Hides which of a quad's triangles each sample fell in. Each sample keeps its own order. */
  private static final Comparator<Event> BY_PRIMITIVE_THEN_SAMPLE =
      Comparator.comparingLong(Event::draw)
          .thenComparingInt(event -> event.cause().primitive())
          .thenComparingInt(Event::sample);

  private final Historian historian;
  private final Pixel pixel;
  private final List<PixelEvent> events = new ArrayList<>();

  /** Null once the watch has ended, which frees the scratch images. */
  private @Nullable Rig rig;

  Watch(Historian historian, Rig rig) {
    this.historian = historian;
    this.rig = rig;
    pixel = rig.pixel();
  }

  @Override
  public List<PixelEvent> events() {
    if (rig != null) {
      historian.catchUp();
    }
    return List.copyOf(events);
  }

  @Override
  public void close() {
    if (rig != null) {
      historian.catchUp();
      historian.forget(this);
      rig().close();
      rig = null;
    }
  }

  @Override
  public String toString() {
    List<PixelEvent> all = events();
    return all.isEmpty() ? "Nothing touched pixel " + pixel + ".\n" : HistoryText.of(all);
  }

  /** Records what a draw is about to do. {@code causes} takes the number of a piece. */
  void draw(DrawState state, Geometry geometry, IntFunction<Cause> causes) {
    if (!pixel.isIn(state.targets())) {
      return;
    }
    List<Part> parts = new Search(rig(), state, geometry).parts();
    if (!parts.isEmpty()) {
      Targets copy = rig().copyOf(state.targets());
      List<Event> drawn = new ArrayList<>();
      for (Part part : parts) {
        drawn.addAll(new Examination(rig(), part, copy).events(causes.apply(part.piece())));
      }
      drawn.sort(BY_PRIMITIVE_THEN_SAMPLE);
      events.addAll(drawn);
    }
  }

  /** Comes before a clear, and returns what to run after it. */
  Runnable beginClear(Cause cause, Targets targets, Clearing clearing) {
    if (!pixel.isIn(targets) || !clearing.concerns(targets)) {
      return () -> {};
    }
    return begin(cause, targets, after -> clearing.verdict(pixel, after));
  }

  /** Comes before a write or a copy to a surface of the targets, and returns what to run after. */
  Runnable beginStore(Cause cause, Targets targets, Surface to, Rect area) {
    if (!pixel.isIn(targets.clip(area))) {
      return () -> {};
    }
    boolean color = !to.equals(targets.depth()) && !to.equals(targets.stencil());
    String text = (color ? "colour" : "depth or stencil") + " stored directly";
    return begin(cause, targets, after -> new Verdict(Outcome.WRITTEN, text));
  }

  private Runnable begin(Cause cause, Targets targets, Function<Stored, Verdict> verdicts) {
    List<Stored> before = rig().readOriginal(targets);
    return () -> {
      List<Stored> after = rig().readOriginal(targets);
      for (int s = 0; s < after.size(); s++) {
        Verdict verdict = verdicts.apply(after.get(s));
        events.add(
            new Event(
                cause, s, after.size(), Face.NONE, null, verdict, before.get(s), after.get(s)));
      }
    };
  }

  private Rig rig() {
    return Objects.requireNonNull(rig);
  }
}
