package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import org.tepui.shader.glsl.language.Limits;

/** The selector of the texture unit that calls apply to. */
public final class ActiveTexture {
  private final Cell.Ints unit;

  public ActiveTexture(Registry registry) {
    unit = registry.group(GL_TEXTURE_BIT).ints(GL_ACTIVE_TEXTURE, GL_TEXTURE0);
  }

  public void glActiveTexture(int texture) {
    Checks.indexFrom("texture", texture, GL_TEXTURE0, Limits.COMBINED_IMAGE_UNITS);
    unit.set(texture);
  }

  /** The active unit, from 0. */
  public int unit() {
    return unit.get() - GL_TEXTURE0;
  }

  /** The active unit, for fixed-function state, which the higher units lack. */
  public int fixedUnit() {
    if (unit() >= Limits.TEXTURE_COORDS) {
      throw GlError.invalidOperation(
          "the active texture unit is " + unit() + ", which has no fixed-function state");
    }
    return unit();
  }
}
