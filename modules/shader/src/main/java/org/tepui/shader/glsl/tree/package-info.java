/**
 * The checked form of a shader: types, symbols, and trees in which every name is resolved, every
 * conversion is explicit and every constant expression is folded.
 */
@NullMarked
package org.tepui.shader.glsl.tree;

import org.jspecify.annotations.NullMarked;
