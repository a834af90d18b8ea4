package org.tepui.swrast.image;

import java.util.Arrays;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Rect;

/**
 * One layer of an image in tile order; a tile holds all of its first sample, then all of the next.
 * Different threads may work on different tiles.
 */
public final class TiledLayer {
  /** Puts the blocks of a large array on cache lines, as G1 starts it on one. */
  private static final int FIRST_WORD = 12;

  /** The forms in which a tile's pixels are up to date; at least one is. */
  private static final int IN_TILES = 1;

  private static final int IN_ROWS = 2;

  /** All pixels equal {@link #constants}: a clear that nobody has had to carry out yet. */
  private static final int CONSTANT = 4;

  private final SoftImage image;
  private final int layer;
  private final int columns;
  private final int[] words;
  private final byte[] forms;
  private final int[] constants;
  private volatile boolean sampled;

  TiledLayer(SoftImage image, int layer, boolean inRows) {
    this.image = image;
    this.layer = layer;
    columns = Tile.count(image.width());
    int tiles = columns * Tile.count(image.height());
    words = new int[FIRST_WORD + tiles * Tile.PIXELS * image.samples()];
    constants = new int[tiles];
    forms = new byte[tiles];
    Arrays.fill(forms, (byte) (inRows ? IN_ROWS : IN_TILES | CONSTANT));
  }

  public SoftImage image() {
    return image;
  }

  public int[] words() {
    return words;
  }

  /** Whether the layer has served as a texture, and so is likely to again. */
  public boolean isSampled() {
    return sampled;
  }

  /** Readies a tile for drawing, and returns the index of its first word. */
  public int open(int column, int row) {
    int tile = row * columns + column;
    int origin = originOf(tile);
    if ((forms[tile] & IN_TILES) == 0) {
      if ((forms[tile] & CONSTANT) != 0) {
        Arrays.fill(words, origin, originOf(tile + 1), constants[tile]);
      } else {
        fillFromRows(column, row, words, origin);
      }
    }
    if (forms[tile] != IN_TILES) {
      forms[tile] = IN_TILES; // Seldom, as other threads' tiles share the cache line.
    }
    return origin;
  }

  /** Sets the bits of {@code mask} in the part of {@code area} that lies in one tile. */
  public void clear(int column, int row, Rect area, int value, int mask) {
    int tile = row * columns + column;
    Rect part = boundsOf(column, row).intersect(area);
    boolean whole = fillsTile(part);
    if (whole && (mask == -1 || (forms[tile] & CONSTANT) != 0)) {
      constants[tile] = (constants[tile] & ~mask) | (value & mask);
      forms[tile] = CONSTANT;
      return;
    }
    int origin = open(column, row);
    int end = originOf(tile + 1);
    if (whole) {
      for (int i = origin; i < end; i++) {
        words[i] = (words[i] & ~mask) | (value & mask);
      }
      return;
    }
    for (int plane = origin; plane < end; plane += Tile.PIXELS) {
      for (int y = part.y(); y < part.y() + part.height(); y++) {
        for (int x = part.x(); x < part.x() + part.width(); x++) {
          int i = plane + Tile.rowOffset(y) + Tile.columnOffset(x);
          words[i] = (words[i] & ~mask) | (value & mask);
        }
      }
    }
  }

  /** Whether an area within one tile is all of that tile's pixels. */
  public boolean fillsTile(Rect part) {
    Rect bounds = boundsOf(part.x() >> Tile.SHIFT, part.y() >> Tile.SHIFT);
    return part.width() == bounds.width() && part.height() == bounds.height();
  }

  /** Replaces a tile with one of another image, resolved if only that has several samples. */
  public void copyTile(int column, int row, TiledLayer from, int fromColumn, int fromRow) {
    int tile = row * columns + column;
    int fromTile = fromRow * from.columns + fromColumn;
    if ((from.forms[fromTile] & CONSTANT) != 0) {
      constants[tile] = from.constants[fromTile];
      forms[tile] = CONSTANT;
      return;
    }
    int origin = originOf(tile);
    int source = from.originOf(fromTile);
    if ((from.forms[fromTile] & IN_TILES) == 0) {
      from.fillFromRows(fromColumn, fromRow, words, origin);
    } else if (image.samples() == 1 && from.averages()) {
      for (int i = 0; i < Tile.PIXELS; i++) {
        words[origin + i] = Tile.average(from.words, source + i);
      }
    } else {
      System.arraycopy(from.words, source, words, origin, Tile.PIXELS * image.samples());
    }
    forms[tile] = IN_TILES;
  }

  void publish() {
    sampled = true;
    for (int tile = 0; tile < forms.length; tile++) {
      publish(tile % columns, tile / columns);
    }
  }

  /** Brings the image's rows up to date with one tile. */
  public void publish(int column, int row) {
    int tile = row * columns + column;
    if ((forms[tile] & IN_ROWS) == 0) {
      SoftImage.Rows rows = image.rows();
      Rect area = boundsOf(column, row);
      int first = image.indexOf(rows, layer, area.x(), area.y());
      copyOut(tile, 0, area, rows.words(), first, image.width());
      forms[tile] |= IN_ROWS;
    }
  }

  void read(int sample, Rect area, int[] to, int offset, int stride) {
    forEachTile(
        area,
        (column, row, part) -> {
          int at = offset + (part.y() - area.y()) * stride + part.x() - area.x();
          copyOut(row * columns + column, sample, part, to, at, stride);
        });
  }

  void write(int sample, Rect area, int[] from, int offset, int stride) {
    forEachTile(
        area,
        (column, row, part) -> {
          int origin = open(column, row);
          int at = offset + (part.y() - area.y()) * stride + part.x() - area.x();
          for (int each = 0; each < image.samples(); each++) {
            if (sample == SoftImage.ALL_SAMPLES || sample == each) {
              copyIn(words, origin + each * Tile.PIXELS, part, from, at, stride);
            }
          }
        });
  }

  private interface TileAction {
    void apply(int column, int row, Rect part);
  }

  private void forEachTile(Rect area, TileAction action) {
    for (int row = area.y() >> Tile.SHIFT; row < Tile.count(area.y() + area.height()); row++) {
      for (int column = area.x() >> Tile.SHIFT;
          column < Tile.count(area.x() + area.width());
          column++) {
        action.apply(column, row, boundsOf(column, row).intersect(area));
      }
    }
  }

  private void fillFromRows(int column, int row, int[] to, int plane) {
    SoftImage.Rows rows = image.rows();
    Rect area = boundsOf(column, row);
    copyIn(
        to,
        plane,
        area,
        rows.words(),
        image.indexOf(rows, layer, area.x(), area.y()),
        image.width());
  }

  private static void copyIn(int[] words, int plane, Rect part, int[] from, int at, int stride) {
    int left = part.x() % Tile.SIZE;
    for (int y = part.y(); y < part.y() + part.height(); y++, at += stride) {
      Tile.fromRow(words, plane + Tile.rowOffset(y), left, left + part.width(), from, at);
    }
  }

  private void copyOut(int tile, int sample, Rect part, int[] to, int at, int stride) {
    int left = part.x() % Tile.SIZE;
    int right = left + part.width();
    boolean average = sample == SoftImage.ALL_SAMPLES && averages();
    int plane = originOf(tile) + Math.max(sample, 0) * Tile.PIXELS;
    for (int y = part.y(); y < part.y() + part.height(); y++, at += stride) {
      if ((forms[tile] & CONSTANT) != 0) {
        Arrays.fill(to, at, at + part.width(), constants[tile]);
      } else if ((forms[tile] & IN_ROWS) != 0) {
        SoftImage.Rows rows = image.rows();
        System.arraycopy(
            rows.words(), image.indexOf(rows, layer, part.x(), y), to, at, part.width());
      } else if (average) {
        averageRow(plane + Tile.rowOffset(y), left, right, to, at);
      } else {
        Tile.toRow(words, plane + Tile.rowOffset(y), left, right, to, at);
      }
    }
  }

  private void averageRow(int row, int left, int right, int[] to, int at) {
    for (int x = left; x < right; x++) {
      to[at++] = Tile.average(words, row + Tile.columnOffset(x));
    }
  }

  /** Depth and stencil resolve to their first sample instead. */
  private boolean averages() {
    return image.samples() > 1 && image.format() != Format.DEPTH24_STENCIL8;
  }

  private int originOf(int tile) {
    return FIRST_WORD + tile * Tile.PIXELS * image.samples();
  }

  private Rect boundsOf(int column, int row) {
    int x = column * Tile.SIZE;
    int y = row * Tile.SIZE;
    return new Rect(
        x, y, Math.min(Tile.SIZE, image.width() - x), Math.min(Tile.SIZE, image.height() - y));
  }
}
