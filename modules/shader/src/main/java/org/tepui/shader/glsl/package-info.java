/**
 * The compiler for GLSL 1.10, 1.20 and ES 1.00; internal. Source passes through {@code text},
 * {@code parse}, {@code link} and {@code lower}, and leaves as the IR. It knows no GL state.
 */
@NullMarked
package org.tepui.shader.glsl;

import org.jspecify.annotations.NullMarked;
