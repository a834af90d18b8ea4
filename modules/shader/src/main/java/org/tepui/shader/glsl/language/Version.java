package org.tepui.shader.glsl.language;

/** A version of the shading language. */
public enum Version {
  GLSL_110(110, "GLSL 1.10"),
  GLSL_120(120, "GLSL 1.20"),
  ES_100(100, "GLSL ES 1.00");

  private final int number;
  private final String label;

  Version(int number, String label) {
    this.number = number;
    this.label = label;
  }

  /** As written after {@code #version}. */
  public int number() {
    return number;
  }

  public boolean isEs() {
    return this == ES_100;
  }

  @Override
  public String toString() {
    return label;
  }
}
