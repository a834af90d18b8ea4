package org.tepui.api.state;

import org.tepui.api.pipe.Renderer;

/** Flush and finish (GL 2.1, section 5.5). */
public final class Flushing {
  private final Renderer renderer;

  Flushing(Renderer renderer) {
    this.renderer = renderer;
  }

  /** Programs flush so that another context sees the result, and only a finish ensures that. */
  public void glFlush() {
    renderer.finish();
  }

  public void glFinish() {
    renderer.finish();
  }
}
