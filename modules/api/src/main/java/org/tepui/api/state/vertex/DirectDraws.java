package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Frame;

/** Draws batches from vertex arrays at once. */
public final class DirectDraws implements ArrayCommands.Target {
  /** Any number of vertices and indices performs alike, but GL wants a figure. */
  private static final int RECOMMENDED_ELEMENTS = 1 << 20;

  private final boolean es;
  private final Pipeline pipeline;
  private @Nullable DrawState state;

  public DirectDraws(Frame frame, Pipeline pipeline) {
    this.es = frame.profile().es();
    this.pipeline = pipeline;
    frame.registry().constant(GL_MAX_ELEMENTS_VERTICES, RECOMMENDED_ELEMENTS);
    frame.registry().constant(GL_MAX_ELEMENTS_INDICES, RECOMMENDED_ELEMENTS);
  }

  /** An array that no stage reads is not touched: programs leave stale pointers enabled. */
  @Override
  public long prepare(long supplied) {
    state = pipeline.state(supplied);
    return supplied & pipeline.attributesRead(state);
  }

  @Override
  public boolean keeps() {
    return false;
  }

  /** ES has no fixed function to fall back on. */
  @Override
  public void accept(Batch batch) {
    if (!es || pipeline.hasVertexShader()) {
      batch.draw(pipeline, Objects.requireNonNull(state));
    }
  }
}
