/**
 * Selection and feedback (GL 2.1, sections 5.2 and 5.3), which take primitives in place of the
 * rasterizer. May read the raster position.
 */
@NullMarked
package org.tepui.api.state.feedback;

import org.jspecify.annotations.NullMarked;
