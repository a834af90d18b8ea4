package org.tepui.api.state.vertex;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;

/** Consecutive vertices, or with indices consecutive indices, that are drawn in one call. */
record Run(Topology topology, Geometry.@Nullable Indices indices, int first, int count) {}
