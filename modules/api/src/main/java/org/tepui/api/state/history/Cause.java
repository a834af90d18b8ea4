package org.tepui.api.state.history;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Topology;
import org.tepui.api.state.frame.Witness;
import org.tepui.api.state.vertex.Topologies;

/**
 * What the program did to bring an event about.
 *
 * @param topology null for what has no primitives: a clear, a copy or a pixel rectangle
 */
record Cause(
    Witness.Origin origin, long draw, int framebuffer, @Nullable Topology topology, int primitive) {
  boolean isPolygon() {
    return topology != null && Topologies.simplest(topology) == Topology.TRIANGLES;
  }
}
