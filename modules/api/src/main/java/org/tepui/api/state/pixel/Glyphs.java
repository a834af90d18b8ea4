package org.tepui.api.state.pixel;

import java.util.Arrays;
import org.tepui.api.pipe.Rect;

/** Small bitmaps that follow each other along a line, as in text, gathered into one. */
final class Glyphs {
  /** The greatest width and height of one, so that each of its rows is a word. */
  static final int MAX_SIZE = Integer.SIZE;

  /** The pixels between bitmaps are shaded too, so a wider gap ends the line. */
  private static final int MAX_GAP = 32;

  private static final int WORDS = 32;
  private static final int ROWS = 3 * MAX_SIZE;

  /** Rows of {@link #WORDS}, and one for what the last word shifts out. The leftmost bit is 0. */
  private final int[] bits = new int[WORDS * ROWS + 1];

  // The pixel of the first bit.
  private int left;
  private int bottom;

  // What has been covered, measured from that.
  private int width;
  private int lowestRow;
  private int endRow;

  /** Starts an empty line, in which a bitmap with this area has room. */
  void start(Rect first) {
    Arrays.fill(bits, WORDS * lowestRow, WORDS * endRow, 0);
    left = first.x();
    bottom = first.y() - MAX_SIZE;
    width = 0;
    lowestRow = MAX_SIZE;
    endRow = MAX_SIZE;
  }

  /**
   * Adds a bitmap, unless it lies off the line or would draw some pixel a second time.
   *
   * @param rows a word for each, which may end in anything
   */
  boolean add(Rect area, int[] rows) {
    int x = area.x() - left;
    int y = area.y() - bottom;
    int right = x + area.width();
    int top = y + area.height();
    if (x < 0 || x > width + MAX_GAP || right > WORDS * Integer.SIZE || y < 0 || top > ROWS) {
      return false;
    }
    long mask = (1L << area.width()) - 1;
    int shift = x % Integer.SIZE;
    int first = WORDS * y + x / Integer.SIZE;
    for (int row = 0, at = first; x < width && row < area.height(); row++, at += WORDS) {
      long pair = (rows[row] & mask) << shift;
      if ((bits[at] & (int) pair) != 0 || (bits[at + 1] & (int) (pair >> Integer.SIZE)) != 0) {
        return false;
      }
    }
    for (int row = 0, at = first; row < area.height(); row++, at += WORDS) {
      long pair = (rows[row] & mask) << shift;
      bits[at] |= (int) pair;
      bits[at + 1] |= (int) (pair >> Integer.SIZE);
    }
    width = Math.max(width, right);
    lowestRow = Math.min(lowestRow, y);
    endRow = Math.max(endRow, top);
    return true;
  }

  /** The least that holds all the bitmaps. */
  Rect area() {
    return new Rect(left, bottom + lowestRow, width, endRow - lowestRow);
  }

  /** How many words {@link #copyTo} fills for each row. */
  int stride() {
    return (width + Integer.SIZE - 1) / Integer.SIZE;
  }

  /** Copies the bits of the {@link #area}. */
  void copyTo(int[] to, int offset) {
    for (int row = lowestRow; row < endRow; row++, offset += stride()) {
      System.arraycopy(bits, WORDS * row, to, offset, stride());
    }
  }
}
