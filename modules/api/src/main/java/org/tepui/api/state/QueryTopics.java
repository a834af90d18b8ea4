package org.tepui.api.state;

import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.debug.DebugOutput;
import org.tepui.api.state.debug.Labels;
import org.tepui.api.state.debug.MessageLog;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.eval.Evaluators;
import org.tepui.api.state.eval.Maps;
import org.tepui.api.state.feedback.Feedback;
import org.tepui.api.state.feedback.RenderModes;
import org.tepui.api.state.feedback.Selection;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.query.OcclusionQueries;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.seam.Occlusion;
import org.tepui.api.state.seam.RenderMode;
import org.tepui.api.state.vertex.Immediate;

/** Wires the topics for selection, feedback, occlusion queries, debug output and evaluators. */
final class QueryTopics {
  private final Frame frame;
  private final RenderMode renderMode;
  private final Occlusion occlusion;

  QueryTopics(Frame frame, RasterPosition rasterPosition) {
    this.frame = frame;
    var selection = frame.install(new Selection(frame.registry()));
    var feedback = frame.install(new Feedback(frame, rasterPosition));
    renderMode = frame.install(new RenderModes(frame, selection, feedback));
    occlusion = frame.install(new OcclusionQueries(frame));

    var log = frame.install(new MessageLog(frame.registry()));
    frame.errors().listen(frame.install(new DebugOutput(frame, log)));
    frame.install(new Labels(frame));
  }

  RenderMode renderMode() {
    return renderMode;
  }

  Occlusion occlusion() {
    return occlusion;
  }

  void installEvaluators(
      ActiveTexture activeTexture, CurrentValues current, Immediate immediate, Pipeline pipeline) {
    var maps = frame.install(new Maps(frame, activeTexture));
    frame.install(new Evaluators(frame, maps, current, immediate, pipeline));
  }
}
