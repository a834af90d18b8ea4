package org.tepui.api.state.vertex;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Topology;

/**
 * Joins neighbouring runs into indexed runs of separate lines or triangles, so that many short
 * strips cost one draw.
 */
final class Merger {
  /** From this length on, a run is worth a draw of its own. */
  private static final int LONG_RUN = 1024;

  /** Bounds the indices of one draw. */
  private static final int MAX_VERTICES = 1 << 20;

  private Merger() {}

  /** Merges runs that have no indices, for flat or for smooth shading. */
  static List<Run> merge(List<Run> runs, boolean flat) {
    List<Run> merged = new ArrayList<>();
    int start = 0;
    while (start < runs.size()) {
      Topology topology = Topologies.simplest(runs.get(start).topology());
      int end = start;
      int vertices = 0;
      while (end < runs.size() && vertices < MAX_VERTICES && joins(runs.get(end), topology)) {
        vertices += runs.get(end++).count();
      }
      end = Math.max(end, start + 1);
      merged.add(
          end - start == 1
              ? runs.get(start)
              : join(topology, runs.subList(start, end), new Splitter(vertices, flat)));
      start = end;
    }
    return merged;
  }

  private static boolean joins(Run run, Topology topology) {
    return run.count() < LONG_RUN && Topologies.simplest(run.topology()) == topology;
  }

  private static Run join(Topology topology, List<Run> runs, Splitter splitter) {
    for (Run run : runs) {
      splitter.split(run.topology(), run.first(), run.first() + run.count());
    }
    return splitter.toRun(topology);
  }
}
