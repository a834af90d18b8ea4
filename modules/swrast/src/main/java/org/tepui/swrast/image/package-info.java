/**
 * Pixel storage. An image is kept in rows for sampling and in tiles for drawing, and each tile is
 * converted only when the other form is wanted. May use only the pipe.
 */
@NullMarked
package org.tepui.swrast.image;

import org.jspecify.annotations.NullMarked;
