/**
 * Takes frames from GL or from PNG files, and finds how two of them differ. Internal. It reaches GL
 * through {@code api.spi} alone.
 */
@NullMarked
package org.tepui.picture;

import org.jspecify.annotations.NullMarked;
