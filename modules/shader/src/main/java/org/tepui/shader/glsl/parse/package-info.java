/**
 * Tokens to a checked {@code tree}, in one pass: GLSL declares before it uses, and its grammar
 * needs to know which names are types. The parsers read syntax; the other classes hold the rules.
 */
@NullMarked
package org.tepui.shader.glsl.parse;

import org.jspecify.annotations.NullMarked;
