package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.VertexLayout.HALF;
import static org.tepui.swrast.stage.VertexLayout.SUBPIXEL_BITS;
import static org.tepui.swrast.stage.VertexLayout.X;
import static org.tepui.swrast.stage.VertexLayout.Y;

import org.tepui.api.pipe.Rect;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.draw.Setting;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.stage.PrimitiveKind;

/** Writes the records of one kind of primitive, and bins them. Positions are in subpixels. */
final class Binner {
  private final PrimitiveKind kind;
  private final BundleWriter bundle;
  private int pass;
  private int scissorLeft;
  private int scissorBottom;
  private int scissorRight;
  private int scissorTop;

  /** How far from a pixel's centre its samples may lie. */
  private int reach;

  Binner(BundleWriter bundle, PrimitiveKind kind) {
    this.bundle = bundle;
    this.kind = kind;
  }

  void begin(Setting setting, FragmentPass fragments) {
    Rect scissor = setting.scissor(kind);
    pass = bundle.addPass(fragments);
    scissorLeft = scissor.x();
    scissorBottom = scissor.y();
    scissorRight = scissor.x() + scissor.width() - 1;
    scissorTop = scissor.y() + scissor.height() - 1;
    reach = fragments.state.multisampled() ? HALF - 1 : 0;
  }

  /** Starts a record within a box that lacks its right and top side; -1 if no pixel is in it. */
  int begin(int minX, int minY, int maxX, int maxY, boolean back) {
    int wholeLeft = (minX - reach + HALF - 1) >> SUBPIXEL_BITS;
    int wholeBottom = (minY - reach + HALF - 1) >> SUBPIXEL_BITS;
    int wholeRight = (maxX + reach - HALF - 1) >> SUBPIXEL_BITS;
    int wholeTop = (maxY + reach - HALF - 1) >> SUBPIXEL_BITS;
    int left = Math.max(wholeLeft, scissorLeft);
    int bottom = Math.max(wholeBottom, scissorBottom);
    int right = Math.min(wholeRight, scissorRight);
    int top = Math.min(wholeTop, scissorTop);
    if (((right - left) | (top - bottom)) < 0) {
      return -1;
    }
    boolean triangle = kind == PrimitiveKind.POLYGON;
    int words = triangle ? RecordLayout.TRIANGLE_WORDS : RecordLayout.OTHER_WORDS;
    int record = bundle.addRecord(pass, words, left, bottom, right, top);
    int lost =
        (wholeLeft - left) | (wholeBottom - bottom) | (right - wholeRight) | (top - wholeTop);
    bundle.records[record + RecordLayout.FLAGS] =
        (back ? RecordLayout.BACK : 0) | (triangle ? lost >>> 31 : 1) * RecordLayout.CUT;
    return record;
  }

  void put(int at, float value) {
    bundle.records[at] = Float.floatToRawIntBits(value);
  }

  /** Ends the record of a shape that lies within {@code margin} pixels of a triangle. */
  void finish(int record, int a, int b, int c, int provoking, int margin) {
    int[] words = bundle.records;
    words[record + RecordLayout.VERTICES] = a;
    words[record + RecordLayout.VERTICES + 1] = b;
    words[record + RecordLayout.VERTICES + 2] = c;
    words[record + RecordLayout.PROVOKING] = provoking;
    int left = words[record + RecordLayout.BOUNDS_X] & 0xFFFF;
    int right = words[record + RecordLayout.BOUNDS_X] >> 16;
    int bottom = words[record + RecordLayout.BOUNDS_Y] & 0xFFFF;
    int top = words[record + RecordLayout.BOUNDS_Y] >> 16;
    if ((bottom ^ top) < Tile.SIZE) {
      bundle.bin(record, bottom >> Tile.SHIFT, left, right);
    } else {
      binByRows(record, left, bottom, right, top, margin);
    }
  }

  /** Leaves out the tiles of each row that a long, slanting shape passes by. */
  private void binByRows(int record, int left, int bottom, int right, int top, int margin) {
    int[] vertices = bundle.vertices.words;
    for (int row = bottom >> Tile.SHIFT; row <= top >> Tile.SHIFT; row++) {
      int low = (Math.max(bottom, row * Tile.SIZE) - margin) << SUBPIXEL_BITS;
      int high = (Math.min(top + 1, (row + 1) * Tile.SIZE) + margin) << SUBPIXEL_BITS;
      boolean narrow = right - left < Tile.SIZE / 2;
      int from = narrow ? left : Integer.MAX_VALUE;
      int to = narrow ? right : Integer.MIN_VALUE;
      for (int side = 0; side < 3 && !narrow; side++) {
        int start = bundle.records[record + RecordLayout.VERTICES + side];
        int end = bundle.records[record + RecordLayout.VERTICES + (side + 1) % 3];
        int y0 = vertices[start + Y];
        int y1 = vertices[end + Y];
        if (Math.max(y0, y1) >= low && Math.min(y0, y1) <= high) {
          // The ends of the part of this side that lies in the row.
          double slope =
              y0 == y1 ? 0 : (double) (vertices[end + X] - vertices[start + X]) / (y1 - y0);
          int x0 = vertices[start + X] + (int) (slope * (clamp(y0, low, high) - y0));
          int x1 = vertices[end + X] + (int) (slope * (clamp(y1, low, high) - y1));
          from = Math.min(from, ((Math.min(x0, x1) - 1) >> SUBPIXEL_BITS) - margin);
          to = Math.max(to, ((Math.max(x0, x1) + 1) >> SUBPIXEL_BITS) + margin);
        }
      }
      if (Math.max(from, left) <= Math.min(to, right)) {
        bundle.bin(record, row, Math.max(from, left), Math.min(to, right));
      }
    }
  }

  private static int clamp(int y, int low, int high) {
    return Math.max(low, Math.min(y, high));
  }
}
