package org.tepui.shader.glsl.lower;

import org.tepui.shader.glsl.tree.Function;

/** Finds the definition of a function, in whichever of the stage's shaders it is. */
public interface Definitions {
  /** The declaration itself if there is none, which is an error only if a call of it can run. */
  Function of(Function declared);
}
