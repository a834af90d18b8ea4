package org.tepui.shader.glsl.tree;

import java.util.List;

/** An expression or a statement. */
public sealed interface Node permits Expr, Stmt {
  default List<? extends Node> children() {
    return List.of();
  }
}
