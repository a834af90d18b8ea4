package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rasterizer.Lines;
import org.tepui.api.pipe.Topology;

/**
 * Finds the parts of a draw that lie over the pixel. It counts the samples of ranges of the draw,
 * with no shading and no tests, and divides only the ranges that have any.
 */
final class Search {
  /** The ranges that are counted in one flush. Each round then shades a sixteenth as much. */
  private static final int WAYS = 16;

  private final Rig rig;
  private final DrawState state;
  private final Geometry geometry;

  /** With and without clipping, as a cut moves edges a little and adds some to outlines. */
  private final List<Trial> coverage;

  private final List<Part> parts = new ArrayList<>();

  Search(Rig rig, DrawState state, Geometry geometry) {
    this.rig = rig;
    this.state = state;
    this.geometry = geometry;
    coverage =
        List.of(
            Trial.through(Stage.RASTERIZATION, state, rig),
            Trial.through(Stage.USER_CLIP, state, rig));
  }

  /** In drawing order. */
  List<Part> parts() {
    if (!state.vertex().textures().isEmpty()) {
      rig.awaitOriginal();
    }
    if (rig.count(coverage, List.of(geometry))[0] > 0) {
      Pieces pieces = new Pieces(geometry, state.rasterizer());
      divide(pieces, 0, pieces.units());
    }
    return parts;
  }

  /** Takes a range of units that is known to cover the pixel. */
  private void divide(Pieces pieces, int from, int to) {
    if (to - from == 1) {
      add(pieces, from);
      return;
    }
    int size = (to - from - 1) / WAYS + 1;
    List<Geometry> ranges = new ArrayList<>();
    for (int start = from; start < to; start += size) {
      ranges.add(pieces.range(start, Math.min(start + size, to)));
    }
    long[] samples = rig.count(coverage, ranges);
    for (int i = 0; i < samples.length; i++) {
      if (samples[i] > 0) {
        divide(pieces, from + i * size, Math.min(from + (i + 1) * size, to));
      }
    }
  }

  private void add(Pieces pieces, int unit) {
    int piece = unit * pieces.perUnit();
    Geometry alone = pieces.range(unit, unit + 1);
    if (pieces.areOutlined()) {
      addOutline(new Part(piece, state, alone), pieces.edges(unit));
    } else if (continuesStipple()) {
      // Where the pattern stands depends on all segments before, so those are drawn to find out.
      long[] kept = countKept(state, List.of(pieces.segments(unit), pieces.segments(unit + 1)));
      parts.add(new Part(piece, withPattern(kept[1] > kept[0] ? Lines.SOLID : 0), alone));
    } else {
      parts.add(new Part(piece, state, alone));
    }
  }

  /**
   * Edges meet at corners, so an outline can give a pixel several fragments. It is taken edge by
   * edge where that gives the same ones, as it does unless a clip plane or a stipple has a say.
   */
  private void addOutline(Part polygon, List<Geometry> edges) {
    long fragments = countKept(state, List.of(polygon.geometry()))[0];
    DrawState solid = withPattern(Lines.SOLID);
    long[] byEdge = fragments > 1 ? countKept(solid, edges) : new long[0];
    if (fragments <= 1 || Arrays.stream(byEdge).sum() != fragments) {
      parts.add(polygon);
      return;
    }
    for (int i = 0; i < byEdge.length; i++) {
      if (byEdge[i] > 0) {
        parts.add(new Part(polygon.piece(), solid, edges.get(i)));
      }
    }
  }

  private boolean continuesStipple() {
    return state.rasterizer().lines().stipplePattern() != Lines.SOLID
        && (geometry.topology() == Topology.LINE_STRIP
            || geometry.topology() == Topology.LINE_LOOP);
  }

  /** The samples that reach the shader. */
  private long[] countKept(DrawState drawn, List<Geometry> geometries) {
    return rig.count(List.of(Trial.through(Stage.STIPPLE, drawn, rig)), geometries);
  }

  private DrawState withPattern(int pattern) {
    Rasterizer real = state.rasterizer();
    return new DrawState(
        state.vertex(),
        state.viewport(),
        new Rasterizer(
            real.points(),
            Trial.withPattern(real.lines(), pattern),
            real.polygons(),
            real.flatColors(),
            real.twoSidedColors(),
            real.multisample()),
        state.fragment(),
        state.tests(),
        state.blend(),
        state.values(),
        state.targets(),
        state.counter());
  }
}
