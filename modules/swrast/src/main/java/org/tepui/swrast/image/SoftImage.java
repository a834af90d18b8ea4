package org.tepui.swrast.image;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rect;

/** An image in memory. Each form of it is allocated when it is first needed. */
public final class SoftImage implements Image {
  /** Stands for a sample number: every sample when writing, their resolution when reading. */
  public static final int ALL_SAMPLES = -1;

  /** In words: 16 MB. */
  private static final int LARGE = 1 << 22;

  /** Where the image's rows are: layer after layer, from {@code offset} on. */
  record Rows(int[] words, int offset) {}

  private final Format format;
  private final int width;
  private final int height;
  private final int samples;
  private final @Nullable TiledLayer[] tiled;

  /** Null while they would be all zero. */
  private volatile @Nullable Rows rows;

  public SoftImage(Format format, int width, int height, int layers, int samples) {
    this.format = format;
    this.width = width;
    this.height = height;
    this.samples = samples;
    this.tiled = new TiledLayer[layers];
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int layers() {
    return tiled.length;
  }

  @Override
  public int samples() {
    return samples;
  }

  @Override
  public void reserve(Use use) {
    if ((long) size() * samples < LARGE) {
      return;
    }
    if (use == Use.SAMPLING) {
      rows();
    } else {
      tiles(0);
    }
  }

  /** The form of a layer that is drawn to. */
  public synchronized TiledLayer tiles(int layer) {
    TiledLayer tiles = tiled[layer];
    if (tiles == null) {
      tiles = new TiledLayer(this, layer, rows != null);
      tiled[layer] = tiles;
    }
    return tiles;
  }

  public void read(int layer, int sample, Rect area, int[] to, int offset, int stride) {
    TiledLayer tiles = existingTiles(layer);
    if (tiles != null) {
      tiles.read(sample, area, to, offset, stride);
      return;
    }
    Rows from = rows();
    for (int y = 0; y < area.height(); y++) {
      int index = indexOf(from, layer, area.x(), area.y() + y);
      System.arraycopy(from.words, index, to, offset + y * stride, area.width());
    }
  }

  public void write(int layer, int sample, Rect area, int[] from, int offset, int stride) {
    TiledLayer tiles = existingTiles(layer);
    if (tiles != null) {
      tiles.write(sample, area, from, offset, stride);
      return;
    }
    Rows to = rows();
    for (int y = 0; y < area.height(); y++) {
      int index = indexOf(to, layer, area.x(), area.y() + y);
      System.arraycopy(from, offset + y * stride, to.words, index, area.width());
    }
  }

  /** Null for a layer that has only rows. */
  public synchronized @Nullable TiledLayer existingTiles(int layer) {
    return samples > 1 ? tiles(layer) : tiled[layer];
  }

  int size() {
    return width * height * tiled.length;
  }

  int indexOf(Rows in, int layer, int x, int y) {
    return in.offset + (layer * height + y) * width + x;
  }

  Rows rows() {
    Rows current = rows;
    return current != null ? current : allocateRows();
  }

  private synchronized Rows allocateRows() {
    if (rows == null) {
      rows = new Rows(new int[size()], 0);
    }
    return rows;
  }

  @Nullable Rows existingRows() {
    return rows;
  }

  /** Moves the rows into a larger array. Draws that hold the old one still find them there. */
  synchronized void moveRows(Rows to) {
    Rows from = rows;
    if (from != null) {
      System.arraycopy(from.words, from.offset, to.words, to.offset, size());
    }
    rows = to;
  }

  /** Brings the rows up to date with all that has been drawn. */
  synchronized void publish() {
    for (TiledLayer tiles : tiled) {
      if (tiles != null) {
        tiles.publish();
      }
    }
  }
}
