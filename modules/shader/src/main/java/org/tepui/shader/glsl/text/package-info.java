/** Source text to tokens: the lexer and the preprocessor. Uses {@code language} alone. */
@NullMarked
package org.tepui.shader.glsl.text;

import org.jspecify.annotations.NullMarked;
