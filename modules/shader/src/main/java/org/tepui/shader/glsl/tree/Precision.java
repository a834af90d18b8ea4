package org.tepui.shader.glsl.tree;

/** A precision qualifier. Declarations must agree in it, but all arithmetic has 32 bits. */
public enum Precision {
  UNSTATED,
  LOW,
  MEDIUM,
  HIGH
}
