/** What a context says about itself, and its hints. May use only the frame. */
@NullMarked
package org.tepui.api.state.info;

import org.jspecify.annotations.NullMarked;
