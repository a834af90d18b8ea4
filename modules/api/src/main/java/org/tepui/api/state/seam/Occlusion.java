package org.tepui.api.state.seam;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.SampleCounter;

/** Occlusion queries. */
public interface Occlusion {
  /** The counter of the active query, if there is one. */
  @Nullable SampleCounter counter();
}
