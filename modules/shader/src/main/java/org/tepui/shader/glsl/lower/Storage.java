package org.tepui.shader.glsl.lower;

import org.tepui.shader.ir.Value;

/** Where the scalars of a variable are kept. */
interface Storage {
  Value[] read(Place place);

  /** Sets the scalars, in the lanes on the present path. */
  default void write(Place place, Value[] values) {
    throw new IllegalStateException("the parser lets nothing write here");
  }
}
