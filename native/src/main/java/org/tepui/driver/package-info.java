/**
 * The Java side of the libglvnd vendor library: it turns queued C calls into calls of the entry
 * points. Internal. It uses only {@code org.tepui.api.spi}, and holds no GL logic.
 */
@NullMarked
package org.tepui.driver;

import org.jspecify.annotations.NullMarked;
