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
 * <p>A primitive goes into the bin of each tile that it may touch, or if that is more than two
 * across, into the bin of each row of tiles. So the entries are bounded by the height alone. A bin
 * is a linked list, and entries are numbered in drawing order.
 */
public final class Bundle {
  /** Ends a bin, and is greater than any entry. */
  public static final int END = Integer.MAX_VALUE;

  public final Vertices vertices = new Vertices();

  /** Records in the {@link PrimitiveLayout}. */
  public int[] primitives = new int[1024];

  private int primitiveWords;
  private final List<Pass> passes = new ArrayList<>();

  /** Pairs: a primitive, and the next entry of its bin. The first pairs are the bins' heads. */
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

  /** Starts and bins a record of so many words, for the pixels in the given inclusive bounds. */
  int addPrimitive(int pass, int words, int left, int bottom, int right, int top) {
    int record = primitiveWords;
    primitiveWords += words;
    if (primitiveWords > primitives.length) {
      primitives = Arrays.copyOf(primitives, primitiveWords + primitiveWords / 2);
    }
    primitives[record + PrimitiveLayout.PASS] = pass;
    primitives[record + PrimitiveLayout.BOUNDS_X] = left | right << 16;
    primitives[record + PrimitiveLayout.BOUNDS_Y] = bottom | top << 16;
    int firstColumn = left >> Tile.SHIFT;
    int lastColumn = right >> Tile.SHIFT;
    firstRow = Math.min(firstRow, bottom >> Tile.SHIFT);
    lastRow = Math.max(lastRow, top >> Tile.SHIFT);
    for (int row = bottom >> Tile.SHIFT; row <= top >> Tile.SHIFT; row++) {
      link(binOf(lastColumn - firstColumn > 1 ? columns : firstColumn, row), record);
      if (lastColumn - firstColumn == 1) {
        link(binOf(lastColumn, row), record);
      }
    }
    return record;
  }

  private void link(int bin, int record) {
    int entry = entryWords;
    if (entry + 2 > entries.length) {
      entries = Arrays.copyOf(entries, 2 * entry);
    }
    entries[entry] = record;
    entries[entry + 1] = END;
    entries[lastEntries[bin] + 1] = entry;
    lastEntries[bin] = entry;
    entryWords = entry + 2;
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
