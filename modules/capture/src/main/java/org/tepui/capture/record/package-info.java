/**
 * The layer that {@code tepui.capture} turns on. Internal. It writes {@code format}, and knows a
 * backend only through {@code api.spi}.
 */
@NullMarked
package org.tepui.capture.record;

import org.jspecify.annotations.NullMarked;
