/**
 * What the language gives a shader: tables of its operators, functions and variables, and the IR
 * that computes each operation. Uses {@code tree}.
 */
@NullMarked
package org.tepui.shader.glsl.builtin;

import org.jspecify.annotations.NullMarked;
