/**
 * The backend {@code compare}: every call goes to swrast and to the system's GL, and what differs
 * is reported. The program sees swrast's results. Internal. It reaches both through {@code
 * api.spi}, and takes only the reading of pixels from the bridge.
 */
@NullMarked
package org.tepui.compare;

import org.jspecify.annotations.NullMarked;
