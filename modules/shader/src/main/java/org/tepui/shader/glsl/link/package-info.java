/**
 * Joins compiled shaders into a program: matches their globals and functions, lays out attributes,
 * varyings and uniforms, has {@code lower} build each stage, and describes the result.
 */
@NullMarked
package org.tepui.shader.glsl.link;

import org.jspecify.annotations.NullMarked;
