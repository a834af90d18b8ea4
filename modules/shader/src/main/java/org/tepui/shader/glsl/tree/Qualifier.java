package org.tepui.shader.glsl.tree;

import org.tepui.shader.glsl.language.Stage;

/** Where a variable's value comes from and goes to. */
public enum Qualifier {
  NONE("variable"),
  CONST("constant"),
  ATTRIBUTE("attribute"),
  UNIFORM("uniform"),
  VARYING("varying"),
  /** A built-in input that is no attribute or varying, such as {@code gl_FragCoord}. */
  INPUT("input"),
  /** A built-in output that is no varying, such as {@code gl_Position}. */
  OUTPUT("output"),
  IN("parameter"),
  CONST_IN("const parameter"),
  OUT("out parameter"),
  INOUT("inout parameter");

  private final String label;

  Qualifier(String label) {
    this.label = label;
  }

  public boolean isWritableIn(Stage stage) {
    return switch (this) {
      case NONE, OUTPUT, IN, OUT, INOUT -> true;
      case VARYING -> stage == Stage.VERTEX;
      case CONST, ATTRIBUTE, UNIFORM, INPUT, CONST_IN -> false;
    };
  }

  /** Whether a call copies the parameter back to its argument. */
  public boolean isCopiedOut() {
    return this == OUT || this == INOUT;
  }

  @Override
  public String toString() {
    return label;
  }
}
