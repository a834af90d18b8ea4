/**
 * The backend {@code compare}: every call goes to swrast and to the system's GL, and what differs
 * is reported. The program sees swrast's results. Internal. It reaches both through {@code
 * api.spi}, reads and compares frames with {@code picture}, and has {@code capture} remember calls
 * for the {@code report}.
 */
@NullMarked
package org.tepui.compare;

import org.jspecify.annotations.NullMarked;
