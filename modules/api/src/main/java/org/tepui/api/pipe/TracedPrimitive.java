package org.tepui.api.pipe;

import java.util.List;
import org.tepui.shader.ir.Slot;

/**
 * A point, a line or a polygon as it would reach the rasterizer.
 *
 * @param startsStipple for a line: the stipple pattern restarts here
 */
public record TracedPrimitive(List<Vertex> vertices, boolean startsStipple) {
  /** A vertex, valid while the sink runs. */
  public interface Vertex {
    /** Window x, y and z, then clip w. */
    float position(int component);

    /** A varying that the fragment program reads, after flat shading and the choice of side. */
    float varying(Slot slot);
  }
}
