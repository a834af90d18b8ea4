/**
 * A recorded draw and what it shares with others: its state, its compiled pipeline and the tables
 * that its kernels are bound to. May use stages, kernels and textures.
 */
@NullMarked
package org.tepui.swrast.draw;

import org.jspecify.annotations.NullMarked;
