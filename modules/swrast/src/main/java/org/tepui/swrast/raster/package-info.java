/**
 * From a tile's primitives to its pixels: set-up, coverage, then batches of fragments through the
 * kernels. May use bundles, draws, stages, kernels and images.
 */
@NullMarked
package org.tepui.swrast.raster;

import org.jspecify.annotations.NullMarked;
