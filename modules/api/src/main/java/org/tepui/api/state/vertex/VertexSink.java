package org.tepui.api.state.vertex;

import org.tepui.api.pipe.Topology;

/** Takes vertices one attribute at a time: to draw them, or to keep them in a display list. */
public interface VertexSink {
  void begin(Topology topology);

  /** Sets an attribute. Setting the position ends a vertex. */
  void attribute(int attribute, float x, float y, float z, float w);

  void end();
}
