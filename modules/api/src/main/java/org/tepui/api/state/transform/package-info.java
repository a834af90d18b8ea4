/**
 * Coordinate transformations (GL 2.1, sections 2.11 and 2.12): matrices, generated texture
 * coordinates, clip planes and the viewport. May use only the frame.
 */
@NullMarked
package org.tepui.api.state.transform;

import org.jspecify.annotations.NullMarked;
