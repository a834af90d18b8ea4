package org.tepui.swrast.kernel;

/** What generated code calls and reads. The methods are small enough for both JITs to inline. */
final class Scalars {
  /**
   * The columns of the lanes of a row of blocks, and the rows of those of a column of blocks. The
   * spare block lets C2 drop the range check.
   */
  static final int[] PIXEL_X = new int[17 * Lanes.BLOCK];

  static final int[] PIXEL_Y = new int[PIXEL_X.length];

  /** For each lane of a block, its bit in a coverage word. */
  static final int[] PIXEL_BIT = new int[Lanes.BLOCK];

  /** For each lane of a block: 1 on the right or upper side of its quad, else 0. */
  static final float[] SECOND_IN_X = {0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1};

  static final float[] SECOND_IN_Y = {0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 1};

  static {
    for (int lane = 0; lane < Lanes.BLOCK; lane++) {
      PIXEL_BIT[lane] = 1 << lane;
    }
    for (int i = 0; i < PIXEL_X.length; i++) {
      PIXEL_X[i] = (i >> 4 << 2) + (i & 3) - Edges.MIDDLE;
      PIXEL_Y[i] = (i >> 4 << 2) + (i >> 2 & 3) - Edges.MIDDLE;
    }
  }

  private Scalars() {}

  static float abs(float a) {
    return Math.abs(a);
  }

  static int abs(int a) {
    return Math.abs(a);
  }

  static float sqrt(float a) {
    return (float) Math.sqrt(a);
  }

  static float min(float a, float b) {
    return b < a ? b : a;
  }

  static int min(int a, int b) {
    return Math.min(a, b);
  }

  static float max(float a, float b) {
    return a < b ? b : a;
  }

  static int max(int a, int b) {
    return Math.max(a, b);
  }

  static int lt(float a, float b) {
    return a < b ? -1 : 0;
  }

  static int lt(int a, int b) {
    return (int) (((long) a - b) >> 63);
  }

  static int le(float a, float b) {
    return a <= b ? -1 : 0;
  }

  static int le(int a, int b) {
    return ~lt(b, a);
  }

  static int eq(float a, float b) {
    return a == b ? -1 : 0;
  }

  static int eq(int a, int b) {
    return ~ne(a, b);
  }

  static int ne(float a, float b) {
    return a != b ? -1 : 0;
  }

  static int ne(int a, int b) {
    return ((a - b) | (b - a)) >> 31;
  }

  static float select(int condition, float ifTrue, float ifFalse) {
    return condition != 0 ? ifTrue : ifFalse;
  }

  static int select(int condition, int ifTrue, int ifFalse) {
    return (ifTrue & condition) | (ifFalse & ~condition);
  }

  /** The difference across a quad, whose two sides are {@code side} lanes apart. */
  static float derivative(float[] registers, int index, int lane, int side) {
    int first = index - (lane & side);
    return registers[first + side] - registers[first];
  }
}
