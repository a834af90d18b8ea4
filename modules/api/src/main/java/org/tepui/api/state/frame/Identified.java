package org.tepui.api.state.frame;

/** An object whose table of names also holds objects of another kind. */
public interface Identified {
  /** Its kind as KHR_debug names it, such as GL_SHADER. */
  int identifier();
}
