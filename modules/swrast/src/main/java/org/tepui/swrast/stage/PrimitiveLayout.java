package org.tepui.swrast.stage;

/** The words of a primitive that is ready to be rasterized. A record ends with its edges. */
public final class PrimitiveLayout {
  /** The position of its pass among those of its bundle. */
  public static final int PASS = 0;

  /** The first pixel that it may touch in the low half, and the last in the high half. */
  public static final int BOUNDS_X = 1;

  public static final int BOUNDS_Y = 2;

  /** How many edges it has; or if negative, its coverage of 4x4 pixels in the low 16 bits. */
  public static final int SHAPE = 3;

  /** All ones for a back face, else zero. */
  public static final int BACK = 4;

  /** Floats: the window position that planes are measured from. */
  public static final int ORIGIN = 5;

  /** A plane is three floats: its value at the origin, and its slopes in x and y. */
  public static final int DEPTH_PLANE = 7;

  /** Where a primitive that is not shaded has its edges. */
  public static final int UNSHADED_WORDS = 10;

  public static final int INVERSE_W_PLANE = 10;

  /** The slopes of the second and third vertex's weights, each over its w. */
  public static final int WEIGHT_SLOPES = 13;

  /** Where its three vertices start, then the provoking one. */
  public static final int VERTICES = 17;

  public static final int PROVOKING = 20;

  /** The rest is only for smooth, stippled and sprite primitives. */
  public static final int SHADED_WORDS = 21;

  /** Pixels from a point's centre in x and y; or along a line from its start, and across it. */
  public static final int ALONG_PLANE = 21;

  public static final int ACROSS_PLANE = 24;

  /** Floats: a point's size or a line's width; a line's length; its stipple count at the start. */
  public static final int WIDTH = 27;

  public static final int LENGTH = 28;
  public static final int STIPPLE_START = 29;
  public static final int MEASURED_WORDS = 30;

  /** An edge is a, b, and c's high and low half: inside is where a x + b y + c is not negative. */
  public static final int EDGE_WORDS = 4;

  private PrimitiveLayout() {}
}
