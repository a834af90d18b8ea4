package org.tepui.api.state.vertex;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Witness;

/** Vertices and the primitives made of them, which never change and can be drawn again. */
public final class Batch {
  private final long supplied;
  private final @Nullable VertexArray[] arrays;
  private final List<Run> runs;

  /** The Begin/End pairs that the runs were joined from, if a witness saw that. */
  private final List<Witness.Source> pairs;

  /** Made when first needed. Contexts that share a batch may each make them; they are equal. */
  private volatile @Nullable List<Run> smoothRuns;

  private volatile @Nullable List<Run> flatRuns;

  Batch(long supplied, @Nullable VertexArray[] arrays, List<Run> runs, List<Witness.Source> pairs) {
    this.supplied = supplied;
    this.arrays = arrays;
    this.runs = runs;
    this.pairs = pairs;
  }

  /** Draws under the present state. Attributes that the vertices lack have their current values. */
  public void draw(Pipeline pipeline) {
    draw(pipeline, pipeline.state(supplied));
  }

  void draw(Pipeline pipeline, DrawState state) {
    if (Attributes.contains(supplied, Attributes.POSITION) || pipeline.hasVertexShader()) {
      Witness witness = pipeline.witness();
      if (witness != null) {
        witness.expectDraws(pairs.isEmpty() ? runsFrom(witness.origin()) : pairs);
      }
      for (Run run : pipeline.diverts() ? runs : runsFor(state.rasterizer())) {
        if (run.count() > 0) {
          pipeline.draw(state, run.topology(), arrays, run.indices(), run.first(), run.count());
        }
      }
    }
  }

  private List<Witness.Source> runsFrom(Witness.Origin origin) {
    return runs.stream()
        .map(run -> new Witness.Source(origin, run.topology(), run.count()))
        .toList();
  }

  /** Outlines and stipples show where a primitive begins and ends, so they rule merging out. */
  private List<Run> runsFor(Rasterizer rasterizer) {
    if (runs.size() < 2
        || runs.get(0).indices() != null
        || Pipeline.outlines(rasterizer)
        || rasterizer.lines().stipplePattern() != Rasterizer.Lines.SOLID) {
      return runs;
    }
    List<Run> merged = rasterizer.flatColors() ? flatRuns : smoothRuns;
    if (merged == null) {
      merged = Merger.merge(runs, rasterizer.flatColors());
      if (rasterizer.flatColors()) {
        flatRuns = merged;
      } else {
        smoothRuns = merged;
      }
    }
    return merged;
  }
}
