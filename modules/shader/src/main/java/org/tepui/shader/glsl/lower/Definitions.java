package org.tepui.shader.glsl.lower;

import org.tepui.shader.glsl.tree.Function;

/** Finds the definition of a function, in whichever of the stage's shaders it is. */
public interface Definitions {
  /** A function whose body is not null. */
  Function of(Function declared);
}
