/**
 * Lowers texture lookups to arithmetic and fetches in the IR, following section 3.8 of the OpenGL
 * 2.1 specification. May use the IR, the pipe and image storage.
 */
@NullMarked
package org.tepui.swrast.texture;

import org.jspecify.annotations.NullMarked;
