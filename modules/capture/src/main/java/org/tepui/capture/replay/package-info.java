/**
 * Finds the frames of a capture, and makes its calls again on any backend. Internal. It reads
 * {@code format}, and knows a backend only through {@code api.spi}.
 */
@NullMarked
package org.tepui.capture.replay;

import org.jspecify.annotations.NullMarked;
