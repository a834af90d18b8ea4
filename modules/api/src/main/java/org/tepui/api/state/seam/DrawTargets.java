package org.tepui.api.state.seam;

import org.tepui.api.pipe.Targets;

/** The draw framebuffer. */
public interface DrawTargets {
  /**
   * Where fragments go: the same object while nothing has changed. Called once before each draw or
   * clear. Throws GL_INVALID_FRAMEBUFFER_OPERATION if the framebuffer is not complete.
   */
  Targets targets();

  /** Clears the accumulation buffer, if there is one, within the scissor box. */
  void clearAccum();
}
