package org.tepui.shader.glsl.language;

/** A programmable stage of the pipeline. */
public enum Stage {
  VERTEX("vertex"),
  FRAGMENT("fragment");

  private final String label;

  Stage(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
