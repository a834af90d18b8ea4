package org.tepui.swrast.geometry;

/**
 * The words of a primitive that is waiting for its tiles. It says little more than where the
 * vertices are: setting it up in each tile costs less than carrying the result through memory.
 */
public final class RecordLayout {
  /** The position of its pass among those of its bundle. */
  public static final int PASS = 0;

  /** The first pixel that it may touch in the low half, and the last in the high half. */
  public static final int BOUNDS_X = 1;

  public static final int BOUNDS_Y = 2;

  /** {@link #BACK} and {@link #CUT}. */
  public static final int FLAGS = 3;

  /** Where its three vertices start, then the provoking one. A line's third is its first. */
  public static final int VERTICES = 4;

  public static final int PROVOKING = 7;
  public static final int TRIANGLE_WORDS = 8;

  /** Floats: a point's size or a line's width; its polygon's depth offset; the stipple count. */
  public static final int WIDTH = 8;

  public static final int DEPTH_OFFSET = 9;
  public static final int STIPPLE_START = 10;
  public static final int OTHER_WORDS = 11;

  /** It shows its back face. */
  public static final int BACK = 1 << 31;

  /** Its bounds take away pixels that its edges would leave. */
  public static final int CUT = 1;

  private RecordLayout() {}
}
