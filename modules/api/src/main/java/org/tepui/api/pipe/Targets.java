package org.tepui.api.pipe;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where fragments go. Every surface is at least of the given size and has the given samples. Depth
 * and stencil may be one surface or two; a test whose surface is absent passes.
 */
public record Targets(
    int width,
    int height,
    int samples,
    List<Color> colors,
    @Nullable Surface depth,
    @Nullable Surface stencil) {

  /** The part of an area that lies inside the targets. */
  public Rect clip(Rect area) {
    return area.intersect(new Rect(0, 0, width, height));
  }

  /**
   * A colour buffer.
   *
   * @param output which of the fragment program's colours it receives; several may share one
   * @param channels those that the buffer has, red in bit 0; the others are never written
   */
  public record Color(Surface surface, int output, int channels) {}
}
