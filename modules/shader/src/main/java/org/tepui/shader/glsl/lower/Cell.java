package org.tepui.shader.glsl.lower;

import org.tepui.shader.ir.Value;

/** One scalar of a variable. {@link Flow} makes and writes it. */
final class Cell {
  /** How many joins were open at its birth. It dies before any of those closes. */
  final int depth;

  /** What it holds on the path that is being lowered. */
  Value value;

  Cell(int depth, Value value) {
    this.depth = depth;
    this.value = value;
  }
}
