package org.tepui.swrast.raster;

import static org.tepui.swrast.raster.Spans.FRACTION;

import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.geometry.RecordLayout;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Pieces;

/**
 * Lists the blocks of a tile that a primitive may cover, as pieces. It may list a few too many, and
 * leaves the pixels within a block to the first kernel, which tests 16 at a time against the edges.
 */
final class Coverage {
  private static final int NEXT_BLOCK = 1 << Pieces.BLOCK_SHIFT;
  private static final int NEXT_ROW = 16 * NEXT_BLOCK;

  private final Spans spans = new Spans();
  private final Pieces pieces;
  private final Primitives primitives;
  private int tileX;
  private int tileY;

  Coverage(Pieces pieces, Primitives primitives) {
    this.pieces = pieces;
    this.primitives = primitives;
  }

  void beginTile(int column, int row) {
    tileX = column * Tile.SIZE;
    tileY = row * Tile.SIZE;
  }

  /** Adds at most a tile's worth of pieces for the primitive that has just been set up. */
  void add(int[] records, int record, FragmentPass pass) {
    int boundsX = records[record + RecordLayout.BOUNDS_X];
    int boundsY = records[record + RecordLayout.BOUNDS_Y];
    int left = Math.max((boundsX & 0xFFFF) - tileX, 0);
    int bottom = Math.max((boundsY & 0xFFFF) - tileY, 0);
    int right = Math.min((boundsX >> 16) - tileX, Tile.SIZE - 1);
    int top = Math.min((boundsY >> 16) - tileY, Tile.SIZE - 1);
    int columns = (right >> 2) - (left >> 2) + 1;
    int rows = (top >> 2) - (bottom >> 2) + 1;
    int piece = primitives.count << Pieces.PRIMITIVE_SHIFT | Pieces.PIXELS;
    int first = pieces.count;
    if (Math.max(columns, rows) <= 3) {
      addBox(piece + (bottom >> 2) * NEXT_ROW + (left >> 2) * NEXT_BLOCK, columns, rows);
    } else {
      spans.find(primitives, pass.stages.edges(), left >> 2, bottom >> 2, right >> 2, top >> 2);
      addSpans(piece, left >> 2, right >> 2);
    }
    boolean cut = (records[record + RecordLayout.FLAGS] & RecordLayout.CUT) != 0;
    if (cut && ((left | bottom | (right + 1) | (top + 1)) & 3) != 0) {
      cutToBounds(first, left, bottom, right, top);
    }
    if (pass.polygonStipple != null) {
      stipple(first, pass.polygonStipple);
    }
  }

  /** Without a branch: pieces that do not exist are written, and then overwritten. */
  private void addBox(int piece, int columns, int rows) {
    int[] words = pieces.words;
    int at = pieces.count;
    putThree(words, at, piece);
    putThree(words, at + columns, piece + NEXT_ROW);
    putThree(words, at + 2 * columns, piece + 2 * NEXT_ROW);
    pieces.count = at + columns * rows;
  }

  private static void putThree(int[] words, int at, int piece) {
    words[at] = piece;
    words[at + 1] = piece + NEXT_BLOCK;
    words[at + 2] = piece + 2 * NEXT_BLOCK;
  }

  private void addSpans(int start, int left, int right) {
    if (spans.firstRow > spans.lastRow) {
      return;
    }
    int[] words = pieces.words;
    int at = pieces.count;
    long[] s = spans.sides;
    long left0 = s[0] + spans.firstRow * s[1];
    long left1 = s[2] + spans.firstRow * s[3];
    long right0 = s[4] + spans.firstRow * s[5];
    long right1 = s[6] + spans.firstRow * s[7];
    int end = start + (spans.lastRow + 1) * NEXT_ROW;
    for (int row = start + spans.firstRow * NEXT_ROW; row != end; row += NEXT_ROW) {
      int from = Math.max(left, Math.max((int) (left0 >> FRACTION), (int) (left1 >> FRACTION)));
      int to = Math.min(right, Math.min((int) (right0 >> FRACTION), (int) (right1 >> FRACTION)));
      int count = Math.max(to - from + 1, 0);
      int piece = row + from * NEXT_BLOCK;
      putFour(words, at, piece);
      if (count > 4) {
        putFour(words, at + 4, piece + 4 * NEXT_BLOCK);
        putFour(words, at + 8, piece + 8 * NEXT_BLOCK);
        putFour(words, at + 12, piece + 12 * NEXT_BLOCK);
      }
      at += count;
      left0 += s[1];
      left1 += s[3];
      right0 += s[5];
      right1 += s[7];
    }
    pieces.count = at;
  }

  private static void putFour(int[] words, int at, int piece) {
    words[at + 3] = piece + 3 * NEXT_BLOCK;
    putThree(words, at, piece);
  }

  private void cutToBounds(int first, int left, int bottom, int right, int top) {
    long columns = (-1L << left) & (-1L >>> (Tile.SIZE - 1 - right));
    long rows = (-1L << bottom) & (-1L >>> (Tile.SIZE - 1 - top));
    int[] words = pieces.words;
    for (int i = first; i != pieces.count; i++) {
      int piece = words[i];
      int inRows = (int) (rows >>> Pieces.y(piece));
      // Moves bit k of four to bit 4 k.
      int eachRow = ((inRows & 7) * 0x49 & 0x111) | (inRows & 8) << 9;
      words[i] = (piece & ~Pieces.PIXELS) | eachRow * ((int) (columns >>> Pieces.x(piece)) & 15);
    }
  }

  private void stipple(int first, int[] pattern) {
    for (int i = first; i < pieces.count; i++) {
      int piece = pieces.words[i];
      int shown = 0;
      for (int row = 0; row < 4; row++) {
        shown |=
            (pattern[(Pieces.y(piece) + row) & 31] >>> (Pieces.x(piece) & 31) & 15) << (4 * row);
      }
      pieces.words[i] = piece & (shown | ~Pieces.PIXELS);
    }
  }
}
