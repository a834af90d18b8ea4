/** The attributes that a vertex has, and their current values. May use only the frame. */
@NullMarked
package org.tepui.api.state.current;

import org.jspecify.annotations.NullMarked;
