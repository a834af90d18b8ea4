/**
 * Random well-typed programs whose pixels the specification fixes.
 *
 * <p>Every variable holds multiples of 1/8 from -8 to 8, and no expression needs more than 22 bits,
 * so any order of evaluation gives the same value. Only such values decide branches and indices.
 * They are hashed into red and green, which must match exactly. Functions that drivers approximate
 * are kept to gentle slopes and summed into blue and alpha, and nothing else depends on them.
 */
package org.tepui.gltest.glsl.random;
