package org.tepui.shader.glsl.tree;

import java.util.List;
import org.tepui.shader.glsl.language.Dialect;

/**
 * One compiled shader. Linking only reads it, so several programs may share it.
 *
 * @param globals in order of declaration, with the built-in variables that it names
 * @param initializers assignments to globals whose first values are not constant
 * @param allInvariant every output is invariant, by a pragma
 */
public record Unit(
    Dialect dialect,
    List<Symbol> globals,
    List<Expr.Assign> initializers,
    List<Function> functions,
    boolean allInvariant) {}
