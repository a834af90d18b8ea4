/** Query objects, which report on drawing after the event. May use the frame and the renderer. */
@NullMarked
package org.tepui.api.state.query;

import org.jspecify.annotations.NullMarked;
