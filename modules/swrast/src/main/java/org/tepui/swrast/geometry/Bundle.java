package org.tepui.swrast.geometry;

import java.util.ArrayList;
import java.util.List;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.stage.VertexLayout;

/**
 * A stretch of a scene's primitives with their vertices, sorted into bins. One thread's {@link
 * BundleWriter} fills it; then any may read it.
 *
 * <p>A record is in the bin of each tile that it may touch; where that is many tiles of one row, in
 * the row's own bin instead, followed by its columns. So its entries are bounded by the height
 * alone.
 */
public final class Bundle {
  /** In the {@link RecordLayout}. A record is known by the index of its first word. */
  public int[] records = {};

  /** In the {@link VertexLayout}s of the draws. */
  public int[] vertices = {};

  final List<Pass> passes = new ArrayList<>();

  /** Where each bin starts, from those of {@link #firstRow} on; and then the bins. */
  int[] bins = {};

  int binsInRow;
  int firstRow;
  int lastRow;

  /** The tiles that hold anything lie from this row to {@link #lastRow}. */
  public int firstRow() {
    return firstRow;
  }

  public int lastRow() {
    return lastRow;
  }

  /** A bound on how many records a tile has. */
  public int bound(int column, int row) {
    if (row < firstRow || row > lastRow) {
      return 0;
    }
    int own = binOf(column, row);
    int shared = binOf(binsInRow - 1, row);
    return bins[own + 1] - bins[own] + (bins[shared + 1] - bins[shared]) / 2;
  }

  /** Lists, in drawing order, the records of a tile whose bound is not zero. Returns how many. */
  public int collect(int column, int row, int[] to) {
    int next = bins[binOf(column, row)];
    int end = bins[binOf(column, row) + 1];
    int shared = binOf(binsInRow - 1, row);
    int count = 0;
    for (int wide = bins[shared]; wide != bins[shared + 1]; wide += 2) {
      if ((bins[wide + 1] & 0xFFFF) <= column && column <= bins[wide + 1] >> 16) {
        while (next != end && bins[next] < bins[wide]) {
          to[count++] = bins[next++];
        }
        to[count++] = bins[wide];
      }
    }
    System.arraycopy(bins, next, to, count, end - next);
    return count + end - next;
  }

  public Pass passOf(int record) {
    return passes.get(records[record + RecordLayout.PASS]);
  }

  private int binOf(int column, int row) {
    return (row - firstRow) * binsInRow + column;
  }
}
