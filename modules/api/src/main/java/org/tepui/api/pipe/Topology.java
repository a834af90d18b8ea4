package org.tepui.api.pipe;

/** How vertices form primitives. Vertices that complete no primitive are ignored. */
public enum Topology {
  POINTS,
  LINES,
  LINE_LOOP,
  LINE_STRIP,
  TRIANGLES,
  TRIANGLE_STRIP,
  TRIANGLE_FAN,
  QUADS,
  QUAD_STRIP,
  POLYGON
}
