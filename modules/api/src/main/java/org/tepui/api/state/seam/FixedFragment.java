package org.tepui.api.state.seam;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Shader;

/** Texturing, colour sum and fog, and the image state that rasterization uses. */
public interface FixedFragment {
  /** The fixed-function fragment stage: the same object while nothing has changed. */
  Shader shader();

  /** The texture coordinate sets with GL_COORD_REPLACE, the first in bit 0. */
  int replacedCoords();

  /** Whether GL_FOG_COORD_SRC is GL_FOG_COORD. */
  boolean usesFogCoord();

  /** The polygon stipple as {@link Rasterizer.Polygons} takes it; a new array for a new pattern. */
  int[] polygonStipple();
}
