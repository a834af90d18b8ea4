package org.tepui.api.pipe;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a draw. The lists are not kept after the call.
 *
 * @param arrays by attribute number; each one that the vertex program reads is present
 * @param edgeFlags an edge is hidden when the first component at its first vertex is zero
 * @param first the first vertex, or with indices the first index
 */
public record Geometry(
    Topology topology,
    List<@Nullable VertexArray> arrays,
    @Nullable VertexArray edgeFlags,
    @Nullable Indices indices,
    int first,
    int count) {

  /** Unsigned indices of 1, 2 or 4 bytes. Those of the draw lie inside the buffer. */
  public record Indices(Buffer buffer, int offset, int bytes) {}
}
