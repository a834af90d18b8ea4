/** Buffer objects and their binding points. May use only the frame. */
@NullMarked
package org.tepui.api.state.buffer;

import org.jspecify.annotations.NullMarked;
