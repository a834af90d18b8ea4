package org.tepui.api.state.frame;

import static org.tepui.GL.*;

/** The faces of polygons that a call applies to. */
public enum Faces {
  FRONT,
  BACK,
  FRONT_AND_BACK;

  public static final Choices<Faces> ALL =
      Choices.of(values(), GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
  public static final Choices<Faces> ONE = Choices.of(new Faces[] {FRONT, BACK}, GL_FRONT, GL_BACK);

  public boolean front() {
    return this != BACK;
  }

  public boolean back() {
    return this != FRONT;
  }
}
