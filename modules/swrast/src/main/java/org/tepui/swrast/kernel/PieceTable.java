package org.tepui.swrast.kernel;

import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The arrays that a kernel over pieces can reach. */
public enum PieceTable {
  /** Values that hold for one run of the kernel. */
  RUN,
  /** See {@link Edges}. */
  EDGES,
  PRIMITIVES,
  VERTICES,
  DEPTH,
  STENCIL,
  COLOR;

  boolean holdsPixels() {
    return this == DEPTH || this == STENCIL || this == COLOR;
  }

  /** A word whose index is the same for all of a primitive's lanes, and is known to be in range. */
  public Value fetch(Type type, Value index) {
    return index.builder().add(new Expression.Fetch(type, ~ordinal(), index));
  }
}
