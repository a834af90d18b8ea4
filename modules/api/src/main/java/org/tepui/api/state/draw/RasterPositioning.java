package org.tepui.api.state.draw;

import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.transform.ViewportState;
import org.tepui.shader.ir.Slot;

/** The two ways of setting the raster position. */
public final class RasterPositioning {
  private final RasterPosition position;
  private final VertexState vertex;
  private final Pipeline pipeline;
  private final Stages stages;

  public RasterPositioning(
      RasterPosition position, VertexState vertex, Pipeline pipeline, Stages stages) {
    this.position = position;
    this.vertex = vertex;
    this.pipeline = pipeline;
    this.stages = stages;
  }

  public void glRasterPos4f(float x, float y, float z, float w) {
    if (!pipeline.trace(new float[] {x, y, z, w}, this::set)) {
      position.invalidate();
    }
  }

  public void glWindowPos3f(float x, float y, float z) {
    ViewportState viewport = vertex.viewport();
    float depth = viewport.near() + Checks.saturate(z) * (viewport.far() - viewport.near());
    set(new WindowVertex(x, y, depth, 1));
  }

  private void set(TracedPrimitive.Vertex at) {
    position.set(at);
    stages.renderMode().rasterPosition(at.position(2));
  }

  /** A vertex that bypasses the vertex stage, and has the current values. */
  private final class WindowVertex implements TracedPrimitive.Vertex {
    private final float[] coordinates;

    WindowVertex(float... coordinates) {
      this.coordinates = coordinates;
    }

    @Override
    public float position(int component) {
      return coordinates[component];
    }

    @Override
    public float varying(Slot slot) {
      float[] current = vertex.current().all();
      return switch (slot.kind()) {
        case COLOR -> Checks.saturate(current[4 * Attributes.COLOR + slot.index()]);
        case TEX_COORD -> current[4 * Attributes.TEX_COORD + slot.index()];
        default -> stages.fixedFragment().usesFogCoord() ? current[4 * Attributes.FOG_COORD] : 0;
      };
    }
  }
}
