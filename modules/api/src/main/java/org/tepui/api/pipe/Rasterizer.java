package org.tepui.api.pipe;

import org.jspecify.annotations.Nullable;

/**
 * How primitives become fragments.
 *
 * @param flatColors colours come from the provoking vertex: the last, or a polygon's first
 * @param twoSidedColors back faces take the back colours
 * @param multisample coverage is found for each sample, where the targets have several
 */
public record Rasterizer(
    Points points,
    Lines lines,
    Polygons polygons,
    boolean flatColors,
    boolean twoSidedColors,
    boolean multisample) {

  public static final Rasterizer DEFAULT =
      new Rasterizer(Points.DEFAULT, Lines.DEFAULT, Polygons.DEFAULT, false, false, false);

  /**
   * Points.
   *
   * @param size in pixels, unless {@code programSize} is set and the vertex program writes one
   * @param maxSize with {@code minSize}, the range that either size is clamped to
   * @param sprite a square of the exact size at the exact place, never rounded or smooth
   * @param replacedCoords the texture coordinate sets that sprites replace, the first in bit 0
   * @param originAtTop point coordinates have t = 0 at the top
   */
  public record Points(
      float size,
      boolean programSize,
      float minSize,
      float maxSize,
      boolean smooth,
      boolean sprite,
      int replacedCoords,
      boolean originAtTop) {
    public static final Points DEFAULT = new Points(1, false, 1, 255, false, false, 0, true);
  }

  /** Lines. A stipple pattern of {@link #SOLID} is no stipple. */
  public record Lines(float width, boolean smooth, int stipplePattern, int stippleFactor) {
    public static final int SOLID = 0xFFFF;
    public static final Lines DEFAULT = new Lines(1, false, SOLID, 1);
  }

  /**
   * Polygons.
   *
   * @param stipple 32 rows from the bottom, each with its leftmost pixel in bit 0
   */
  public record Polygons(
      boolean frontIsClockwise,
      Face front,
      Face back,
      float offsetFactor,
      float offsetUnits,
      int @Nullable [] stipple) {
    public static final Polygons DEFAULT =
        new Polygons(false, Face.FILLED, Face.FILLED, 0, 0, null);
  }

  /** What becomes of polygons that face one way, and whether their depth is offset. */
  public record Face(Mode mode, boolean offset) {
    public static final Face FILLED = new Face(Mode.FILL, false);
  }

  /** How a polygon is drawn. */
  public enum Mode {
    CULL,
    POINT,
    LINE,
    FILL
  }
}
