/** What every phase shares: versions, their features and extensions, limits and errors. */
@NullMarked
package org.tepui.shader.glsl.language;

import org.jspecify.annotations.NullMarked;
