package org.tepui.shader.glsl.tree;

import org.tepui.shader.ir.Value;

/** An operator, constructor or built-in function whose result depends on its operands alone. */
public interface Operation {
  /**
   * Builds the scalars of the result from those of each operand. Given constants it gives
   * constants, so the parser folds with the same code that the shader would run.
   */
  Value[] evaluate(Expr.Apply use, Value[][] operands);

  /** Roughly how many primitive operations that takes. */
  int cost(Expr.Apply use);
}
