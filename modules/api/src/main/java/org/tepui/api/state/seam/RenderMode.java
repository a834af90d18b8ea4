package org.tepui.api.state.seam;

import org.tepui.api.pipe.TracedPrimitive;

/** Selection and feedback, which take primitives in place of the rasterizer. */
public interface RenderMode {
  /** Whether the mode is other than GL_RENDER. */
  boolean diverts();

  /** Takes a primitive. Its vertices have colours, texture coordinates and the fog coordinate. */
  void primitive(TracedPrimitive primitive);

  /** Hears that a valid raster position was set at a window depth, which is a hit in selection. */
  void rasterPosition(float depth);

  /** Takes an image at the valid raster position, by its token, such as GL_BITMAP_TOKEN. */
  void image(int token);
}
