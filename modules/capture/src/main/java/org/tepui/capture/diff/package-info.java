/**
 * Replays a capture on two backends, to find the first call after which they differ. Internal. It
 * uses {@code replay}, and the pictures and the page of the report module.
 */
@NullMarked
package org.tepui.capture.diff;

import org.jspecify.annotations.NullMarked;
