package org.tepui.swrast.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.image.Tile;

/**
 * Fills one bundle after another. All that changes with each primitive is here and not in the
 * bundle, whose cache lines other threads have too.
 */
final class BundleWriter {
  /** The most tiles of a row that get an entry each. */
  private static final int NARROW = 6;

  private static final int[] NONE = {};

  final Vertices vertices = new Vertices();
  int[] records = NONE;
  private int recordWords;
  private final List<Pass> passes = new ArrayList<>();

  /** Each entry's bin and the entry, as they came. They are sorted at the end. */
  private int[] entries = new int[1024];

  private int entryWords;
  private int[] binSizes = {};
  private int binsInRow;
  private int firstRow;
  private int lastRow = -1;

  /** Takes over the bundle's arrays. */
  void begin(Bundle bundle, Targets targets) {
    vertices.begin(bundle.vertices);
    records = bundle.records;
    recordWords = 0;
    passes.clear();
    if (firstRow <= lastRow) {
      Arrays.fill(binSizes, firstRow * binsInRow, (lastRow + 1) * binsInRow, 0);
    }
    binsInRow = Tile.count(targets.width()) + 1;
    if (binSizes.length < binsInRow * Tile.count(targets.height())) {
      binSizes = new int[binsInRow * Tile.count(targets.height())];
    }
    entryWords = 0;
    firstRow = Tile.count(targets.height());
    lastRow = -1;
  }

  int addPass(Pass pass) {
    if (passes.isEmpty() || passes.get(passes.size() - 1) != pass) {
      passes.add(pass);
    }
    return passes.size() - 1;
  }

  /** Starts a record of so many words, for the pixels in the given inclusive bounds. */
  int addRecord(int pass, int words, int left, int bottom, int right, int top) {
    int record = recordWords;
    recordWords += words;
    if (recordWords > records.length) {
      records = Arrays.copyOf(records, 2 * recordWords + 1024);
    }
    records[record + RecordLayout.PASS] = pass;
    records[record + RecordLayout.BOUNDS_X] = left | right << 16;
    records[record + RecordLayout.BOUNDS_Y] = bottom | top << 16;
    return record;
  }

  void addClear(Pass.Clearing pass) {
    Rect area = pass.area();
    int right = area.x() + area.width() - 1;
    int top = area.y() + area.height() - 1;
    int record =
        addRecord(addPass(pass), RecordLayout.TRIANGLE_WORDS, area.x(), area.y(), right, top);
    // It has no use for vertices, but a tile asks for those of all its records.
    int vertex = vertices.append(1);
    Arrays.fill(records, record + RecordLayout.VERTICES, recordWords, vertex);
    for (int row = area.y() >> Tile.SHIFT; row <= top >> Tile.SHIFT; row++) {
      bin(record, row, area.x(), right);
    }
  }

  /** Bins a record in a row of tiles, for the pixels from {@code left} to {@code right}. */
  void bin(int record, int row, int left, int right) {
    int first = left >> Tile.SHIFT;
    int last = right >> Tile.SHIFT;
    if (entryWords + 2 * NARROW > entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    firstRow = Math.min(firstRow, row);
    lastRow = Math.max(lastRow, row);
    if (first == last) {
      enter(row * binsInRow + first, record);
    } else {
      binAcross(record, row, first, last);
    }
  }

  private void binAcross(int record, int row, int first, int last) {
    if (last - first >= NARROW) {
      enter(row * binsInRow + binsInRow - 1, record);
      enter(row * binsInRow + binsInRow - 1, first | last << 16);
      return;
    }
    for (int column = first; column != last + 1; column++) {
      enter(row * binsInRow + column, record);
    }
  }

  private void enter(int bin, int entry) {
    entries[entryWords] = bin;
    entries[entryWords + 1] = entry;
    entryWords += 2;
    binSizes[bin]++;
  }

  /** Lets go of the bundle's arrays and passes. */
  void release() {
    records = NONE;
    vertices.begin(NONE);
    passes.clear();
  }

  /** Sorts the entries by their bins, and gives the arrays back. */
  void end(Bundle bundle) {
    int firstBin = firstRow * binsInRow;
    int count = Math.max(lastRow + 1 - firstRow, 0) * binsInRow;
    int size = count + 1 + entryWords / 2;
    int[] bins = bundle.bins.length >= size ? bundle.bins : new int[2 * size];
    int start = count + 1;
    for (int bin = 0; bin < count; bin++) {
      bins[bin] = start;
      start += binSizes[firstBin + bin];
      binSizes[firstBin + bin] = bins[bin];
    }
    bins[count] = start;
    for (int at = 0; at != entryWords; at += 2) {
      bins[binSizes[entries[at]]++] = entries[at + 1];
    }
    bundle.bins = bins;
    bundle.binsInRow = binsInRow;
    bundle.firstRow = firstRow;
    bundle.lastRow = lastRow;
    bundle.records = records;
    bundle.vertices = vertices.words;
    bundle.passes.clear();
    bundle.passes.addAll(passes);
    release();
  }
}
