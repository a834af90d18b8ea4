package org.tepui.gltest.glsl.size;

import org.tepui.shader.glsl.language.Stage;

/** The stages that get a shape's shader. Any other is left to fixed function. */
enum Stages {
  FRAGMENT,
  VERTEX,
  BOTH;

  /** Null if the stage is not one of these. */
  String source(Shape shape, int size, Stage stage) {
    boolean has = this == BOTH || (this == VERTEX) == (stage == Stage.VERTEX);
    return has ? shape.source(size, stage) : null;
  }
}
