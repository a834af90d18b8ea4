package org.tepui.api.state.frame;

import java.util.List;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Topology;
import org.tepui.api.spi.CallSite;

/**
 * Sees each command that changes an image. Topics tell it beforehand what the renderer's arguments
 * no longer show: how the program divided its primitives, and what it asked to clear.
 */
public interface Witness {
  /**
   * Where in the program something was asked for.
   *
   * @param lists the display lists that were running, outermost first
   */
  record Origin(CallSite call, List<Integer> lists) {}

  /** A draw as the program made it: a Begin/End pair, or one range of vertices from arrays. */
  record Source(Origin origin, Topology topology, int vertices) {}

  /** The place that the program is at now. */
  Origin origin();

  /** The next draws hold the primitives of these sources in order, however they are merged. */
  void expectDraws(List<Source> sources);

  /** The next clear is of these {@code GL_*_BUFFER_BIT}s, whatever the write masks leave. */
  void expectClear(int buffers);

  /** Comes before the renderer gets the draw. One that was not expected is a pixel rectangle. */
  void draw(DrawState state, Geometry geometry);

  /** Runs {@code command}, which makes this clear. */
  void clear(Targets targets, Rect area, Clear clear, Runnable command);

  /** Runs {@code command}, which writes or copies to this area. */
  void store(Surface to, Rect area, Runnable command);
}
