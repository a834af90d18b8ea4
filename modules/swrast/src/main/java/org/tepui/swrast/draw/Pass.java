package org.tepui.swrast.draw;

import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Rect;

/** What is done to the pixels that a primitive covers. */
public sealed interface Pass permits Pass.Clearing, FragmentPass {
  /** Sets them to constants. */
  record Clearing(Rect area, Clear values) implements Pass {}
}
