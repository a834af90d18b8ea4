/**
 * The per-fragment operations (GL 2.1, section 4.1), the write masks, and clears. May use the frame
 * and the seams.
 */
@NullMarked
package org.tepui.api.state.fragment;

import org.jspecify.annotations.NullMarked;
