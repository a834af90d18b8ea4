package org.tepui.api.state.vertex;

import org.tepui.api.pipe.Topology;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.GlError;

/**
 * Immediate mode. Vertices wait here after {@code glEnd}, so that the next pair can join the same
 * draw; whatever reads or changes other state calls {@link #flush} first.
 */
public final class Immediate implements VertexSink {
  /** Enough to make the cost of a draw small, and few enough to stay in the cache. */
  private static final int MAX_WAITING = 4096;

  private final Errors errors;
  private final Pipeline pipeline;
  private final VertexStore store;
  private final Scratch scratch = new Scratch();

  public Immediate(Errors errors, CurrentValues current, Pipeline pipeline) {
    this.errors = errors;
    this.pipeline = pipeline;
    this.store = new VertexStore(current, pipeline);
  }

  public void glRectf(float x1, float y1, float x2, float y2) {
    begin(Topology.POLYGON);
    store.attribute(Attributes.POSITION, x1, y1, 0, 1);
    store.attribute(Attributes.POSITION, x2, y1, 0, 1);
    store.attribute(Attributes.POSITION, x2, y2, 0, 1);
    store.attribute(Attributes.POSITION, x1, y2, 0, 1);
    end();
  }

  /** Whether {@code glBegin} has been called without its {@code glEnd}. */
  public boolean isInside() {
    return store.isOpen();
  }

  /** Throws the error of a call that is not allowed between {@code glBegin} and {@code glEnd}. */
  public void requireOutside() {
    if (store.isOpen()) {
      throw GlError.invalidOperation("it is not allowed between glBegin and glEnd");
    }
  }

  @Override
  public void begin(Topology topology) {
    requireOutside();
    if (store.vertices() == 0) {
      pipeline.requireDrawable();
    }
    store.begin(topology);
  }

  @Override
  public void attribute(int attribute, float x, float y, float z, float w) {
    // A material that is the same for a whole draw is a uniform, and GLSL can read only that.
    if (attribute >= Attributes.MATERIAL) {
      flush();
    }
    store.attribute(attribute, x, y, z, w);
  }

  @Override
  public void end() {
    if (!store.isOpen()) {
      throw GlError.invalidOperation("there is no glBegin for it to end");
    }
    store.end();
    if (store.vertices() >= MAX_WAITING || (store.hasMaterials() && pipeline.hasVertexShader())) {
      flush();
    }
  }

  /** Draws the vertices that are waiting, unless a primitive is open. */
  public void flush() {
    if (store.vertices() > 0 && !store.isOpen()) {
      try {
        store.take(scratch).draw(pipeline);
      } catch (GlError | OutOfMemoryError e) {
        // The call that comes next is not to blame, and must go ahead. Besides a full heap, only
        // another context can have spoilt the state since glBegin checked it.
        errors.raise("glEnd", e);
      }
    }
  }
}
