package org.tepui.swrast.kernel;

/**
 * Cuts a list of pieces into stretches that a kernel of several loops can take one loop at a time:
 * short enough for the registers and, if the kernel updates pixels, with no block twice.
 */
final class PieceWindows {
  private static final int MAX_PIECES = Lanes.COUNT / Lanes.BLOCK;

  private final long[] lastSeen = new long[256];
  private long window;

  /** The end of the stretch that starts at {@code from}. */
  int end(int[] pieces, int from, int to, boolean distinctBlocks) {
    int limit = Math.min(to, from + MAX_PIECES);
    if (!distinctBlocks) {
      return limit;
    }
    window++;
    for (int piece = from; piece < limit; piece++) {
      int block = (pieces[piece] >> Pieces.BLOCK_SHIFT) & 255;
      if (lastSeen[block] == window) {
        return piece;
      }
      lastSeen[block] = window;
    }
    return limit;
  }
}
