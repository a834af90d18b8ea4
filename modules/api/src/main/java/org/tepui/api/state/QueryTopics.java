package org.tepui.api.state;

import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.seam.Occlusion;
import org.tepui.api.state.seam.RenderMode;
import org.tepui.api.state.vertex.Immediate;

/** Wires the topics for selection, feedback, occlusion queries, debug output and evaluators. */
final class QueryTopics {
  QueryTopics(Frame frame) {}

  RenderMode renderMode() {
    return new RenderMode() {
      @Override
      public boolean diverts() {
        return false;
      }

      @Override
      public void primitive(TracedPrimitive primitive) {}

      @Override
      public void rasterPosition(float depth) {}
    };
  }

  Occlusion occlusion() {
    return () -> null;
  }

  void installEvaluators(CurrentValues current, Immediate immediate, Pipeline pipeline) {}
}
