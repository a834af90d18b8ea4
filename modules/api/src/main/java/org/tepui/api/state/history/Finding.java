package org.tepui.api.state.history;

import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent.Face;

/**
 * What was measured of one part at one sample.
 *
 * @param fragments more than 1 only for an outlined polygon that could not be taken apart
 * @param shaded null unless the fragment left the shader
 * @param stoppedBy null if it passed every stage
 */
record Finding(
    int sample, Face face, int fragments, @Nullable Shaded shaded, @Nullable Stage stoppedBy) {
  boolean reached(Stage stage) {
    return stoppedBy == null || stoppedBy.isAtLeast(stage);
  }
}
