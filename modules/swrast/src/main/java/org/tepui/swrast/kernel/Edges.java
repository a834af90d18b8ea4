package org.tepui.swrast.kernel;

/**
 * The half-planes that cut pieces down to their primitive's pixels. A pixel is inside where {@code
 * a x + b y + c} is not negative, with x and y counted from the middle of the tile. The vector form
 * tests 16 pixels as part of a kernel; this is the scalar form, which runs ahead of the kernel so
 * that it need only visit the pixels that are left.
 */
public final class Edges {
  /** An edge in {@link PieceTable#EDGES} is a, b and c. */
  public static final int WORDS = 3;

  /** The room of one primitive. */
  public static final int STRIDE = 4 * WORDS;

  /** The pixel of a tile that is called 0, in x and in y. */
  public static final int MIDDLE = 32;

  /**
   * The greatest size of c. As a and b are at most 2^23, they add at most 2^29: a larger c could
   * not change a sign within the tile, and this one cannot overflow.
   */
  public static final int FAR = 1 << 30;

  /** The Vector API calls that test one edge. */
  static final int COST = 8;

  private static final long SIGNS = 0x8000_0000_8000_0000L;

  private Edges() {}

  /** Takes the pixels outside the first {@code count} edges from the pieces to run over. */
  static void cut(Lanes lanes, int count) {
    int[] pieces = lanes.pieces;
    int[] edges = lanes.tables[PieceTable.EDGES.ordinal()];
    int origin = lanes.origins[PieceTable.EDGES.ordinal()];
    for (int i = lanes.from; i < lanes.to; i++) {
      int piece = pieces[i];
      int x = Pieces.x(piece) - MIDDLE;
      int y = Pieces.y(piece) - MIDDLE;
      int at = origin + (piece >>> Pieces.PRIMITIVE_SHIFT) * STRIDE;
      int outside = outside(edges, at, x, y) | outside(edges, at + WORDS, x, y);
      outside |= count > 2 ? outside(edges, at + 2 * WORDS, x, y) : 0;
      outside |= count > 3 ? outside(edges, at + 3 * WORDS, x, y) : 0;
      pieces[i] = piece & ~outside;
    }
  }

  /** The pixels of a block that are outside an edge, two at a time in the halves of a long. */
  private static int outside(int[] edges, int at, int x, int y) {
    int a = edges[at];
    int b = edges[at + 1];
    int first = a * x + b * y + edges[at + 2];
    if (first + 3 * ((a & (a >> 31)) + (b & (b >> 31))) >= 0) {
      return 0;
    }
    // With 2^31 added, a half is never negative and has its top bit set where it is inside.
    long even = SIGNS + first + ((first + 2L * a) << 32);
    long odd = even + a + ((long) a << 32);
    long up = b + ((long) b << 32);
    long inside =
        (even & SIGNS) >>> 31
            | (odd & SIGNS) >>> 30
            | ((even + up) & SIGNS) >>> 27
            | ((odd + up) & SIGNS) >>> 26
            | ((even + 2 * up) & SIGNS) >>> 23
            | ((odd + 2 * up) & SIGNS) >>> 22
            | ((even + 3 * up) & SIGNS) >>> 19
            | ((odd + 3 * up) & SIGNS) >>> 18;
    return ~(int) (inside | inside >>> 30) & Pieces.PIXELS;
  }
}
