/**
 * A linked stage's {@code tree} to the IR. Calls are inlined, values are split into scalars, and
 * branches become selects. The way in is {@link org.tepui.shader.glsl.lower.StageBuilder}.
 */
@NullMarked
package org.tepui.shader.glsl.lower;

import org.jspecify.annotations.NullMarked;
