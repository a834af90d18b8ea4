/** KHR_debug: messages, groups and object labels. May use only the frame. */
@NullMarked
package org.tepui.api.state.debug;

import org.jspecify.annotations.NullMarked;
