package org.tepui.swrast.stage;

/**
 * The words of a primitive that has been set up for one tile. Positions are counted from the centre
 * of the tile's {@linkplain Edges#MIDDLE middle} pixel.
 */
public final class PrimitiveLayout {
  /** All ones for a back face, else zero. */
  public static final int BACK = 0;

  /**
   * Depth is a plane in fixed point: stored depth less {@link #DEPTH_BIAS}, with {@link
   * #DEPTH_FRACTION} more bits. Its sums may wrap outside the primitive, and come back inside.
   */
  public static final int DEPTH_SLOPES = 1;

  /** The plane's value at the centre of the middle pixel, then at each of its samples. */
  public static final int DEPTH = 3;

  /** Floats: the position that the planes below are measured from. */
  public static final int ORIGIN = 8;

  /** Such a plane is three floats: its value at the origin, and its slopes in x and y. */
  public static final int INVERSE_W_PLANE = 10;

  /** The slopes of the second and third vertex's weights, each over its w. */
  public static final int WEIGHT_SLOPES = 13;

  /** Where its three vertices start, then the provoking one. */
  public static final int VERTICES = 17;

  public static final int PROVOKING = 20;

  /** Pixels from a point's centre in x and y; or along a line from its start, and across it. */
  public static final int ALONG_PLANE = 21;

  public static final int ACROSS_PLANE = 24;

  /** Floats: a point's size or a line's width; a line's length; its stipple count at the start. */
  public static final int WIDTH = 27;

  public static final int LENGTH = 28;
  public static final int STIPPLE_START = 29;
  public static final int WORDS = 32;

  /** Rounding the slopes to this costs at most half a step of stored depth at a tile's corner. */
  public static final int DEPTH_FRACTION = 6;

  /** Centres the range, so that depths from -1.5 to 2.5 fit before they are clamped. */
  public static final int DEPTH_BIAS = 1 << 23;

  /**
   * The parts that a draw's stages read, and so have to be set up.
   *
   * @param weights from {@link #ORIGIN} to {@link #PROVOKING}
   * @param measures those after them, for smooth, stippled and sprite primitives
   */
  public record Parts(boolean depth, boolean weights, boolean measures) {}

  private PrimitiveLayout() {}
}
