/**
 * From vertex arrays to binned primitives: fetch, shading, assembly, clipping and culling. May use
 * draws, stages and kernels.
 */
@NullMarked
package org.tepui.swrast.geometry;

import org.jspecify.annotations.NullMarked;
