package org.tepui.swrast.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.stage.PrimitiveLayout;

/**
 * A stretch of a scene's primitives, set up and sorted into bins. One thread fills it; then any may
 * read it.
 *
 * <p>A primitive goes into the bin of each tile that it may touch; where that is many tiles of one
 * row, into the row's own bin instead. So the entries are bounded by the height alone. A bin is a
 * linked list, and entries are numbered in drawing order.
 */
public final class Bundle {
  /** Ends a bin, and is greater than any entry. */
  public static final int END = Integer.MAX_VALUE;

  /** The most tiles of a row that get an entry each. */
  private static final int NARROW = 6;

  public final Vertices vertices = new Vertices();

  /** Records in the {@link PrimitiveLayout}. */
  public int[] primitives = new int[1024];

  private int primitiveWords;
  private final List<Pass> passes = new ArrayList<>();

  /**
   * Each a primitive, the next entry of its bin, and in a row's bin its columns. The bins' heads
   * come first.
   */
  private int[] entries = {};

  private int entryWords;
  private int[] lastEntries = {};
  private int columns;

  /** The tiles that hold anything lie in these rows. */
  private int firstRow;

  private int lastRow;

  void reset(Targets targets) {
    vertices.clear();
    primitiveWords = 0;
    passes.clear();
    columns = Tile.count(targets.width());
    int bins = (columns + 1) * Tile.count(targets.height());
    if (lastEntries.length < bins) {
      lastEntries = new int[bins];
      entries = new int[2 * bins + 1024];
    }
    for (int bin = 0; bin < bins; bin++) {
      lastEntries[bin] = 2 * bin;
      entries[2 * bin + 1] = END;
    }
    entryWords = 2 * bins;
    firstRow = Integer.MAX_VALUE;
    lastRow = -1;
  }

  /** Lets go of the draws, and with them of their textures. */
  void release() {
    passes.clear();
  }

  int addPass(Pass pass) {
    if (passes.isEmpty() || passes.get(passes.size() - 1) != pass) {
      passes.add(pass);
    }
    return passes.size() - 1;
  }

  /** Starts a record of so many words, for the pixels in the given inclusive bounds. */
  int addPrimitive(int pass, int words, int left, int bottom, int right, int top) {
    int record = primitiveWords;
    primitiveWords += words;
    if (primitiveWords > primitives.length) {
      primitives = Arrays.copyOf(primitives, primitiveWords + primitiveWords / 2);
    }
    primitives[record + PrimitiveLayout.PASS] = pass;
    primitives[record + PrimitiveLayout.BOUNDS_X] = left | right << 16;
    primitives[record + PrimitiveLayout.BOUNDS_Y] = bottom | top << 16;
    firstRow = Math.min(firstRow, bottom >> Tile.SHIFT);
    lastRow = Math.max(lastRow, top >> Tile.SHIFT);
    return record;
  }

  /**
   * Bins the latest record in a row of tiles, for the pixels from {@code left} to {@code right}.
   */
  void bin(int record, int row, int left, int right) {
    int first = left >> Tile.SHIFT;
    int last = right >> Tile.SHIFT;
    if (entryWords + 2 * NARROW > entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    if (last - first >= NARROW) {
      link(binOf(columns, row), record);
      entries[entryWords++] = first | last << 16;
      return;
    }
    do {
      link(binOf(first, row), record);
    } while (++first <= last);
  }

  private void link(int bin, int record) {
    int entry = entryWords;
    entries[entry] = record;
    entries[entry + 1] = END;
    entries[lastEntries[bin] + 1] = entry;
    lastEntries[bin] = entry;
    entryWords = entry + 2;
  }

  /** Whether an entry of a row's bin is for the tile in this column. */
  public boolean reaches(int entry, int column) {
    return (entries[entry + 2] & 0xFFFF) <= column && column <= entries[entry + 2] >> 16;
  }

  private int binOf(int column, int row) {
    return row * (columns + 1) + column;
  }

  public int firstRow() {
    return firstRow;
  }

  public int lastRow() {
    return lastRow;
  }

  public int firstOfTile(int column, int row) {
    return next(2 * binOf(column, row));
  }

  public int firstOfRow(int row) {
    return firstOfTile(columns, row);
  }

  public int next(int entry) {
    return entries[entry + 1];
  }

  public int primitive(int entry) {
    return entries[entry];
  }

  public Pass pass(int index) {
    return passes.get(index);
  }
}
