/**
 * The state of rasterization (GL 2.1, chapter 3): points, lines, polygons and the raster position.
 * May use only the frame.
 */
@NullMarked
package org.tepui.api.state.raster;

import org.jspecify.annotations.NullMarked;
