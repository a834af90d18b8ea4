package org.tepui.api.state.list;

import org.tepui.api.spi.EntryPoints;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.seam.Unpacker;
import org.tepui.api.state.vertex.Batch;
import org.tepui.api.state.vertex.Immediate;

/** What the commands of a display list need of the context that executes them. */
public record Player(
    EntryPoints gl,
    Errors errors,
    Unpacker unpacker,
    CurrentValues current,
    Immediate immediate,
    Pipeline pipeline) {

  /** Draws compiled vertices, as the named call would. */
  void draw(String function, Batch batch) {
    try {
      immediate.requireOutside();
      immediate.flush();
      batch.draw(pipeline);
    } catch (GlError e) {
      errors.raise(function, e);
    }
  }
}
