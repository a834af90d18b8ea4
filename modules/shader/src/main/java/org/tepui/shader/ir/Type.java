package org.tepui.shader.ir;

/** The type of a value. Each fits one 32-bit word. */
public enum Type {
  FLOAT,
  INT,
  /** As a word, true is all ones and false is zero. */
  BOOL
}
