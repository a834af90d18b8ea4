package org.tepui.swrast;

import java.util.function.BiConsumer;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Surface;
import org.tepui.swrast.image.SoftImage;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.image.TiledLayer;

/**
 * Reads, writes and copies of images that no pending command touches. Large ones use all threads.
 */
final class Transfers {
  /** Pixels worth waking another thread for. */
  private static final int SHARE = 1 << 17;

  private final Crew crew;

  Transfers(Crew crew) {
    this.crew = crew;
  }

  void read(Surface from, Rect area, int[] to, int offset, int stride) {
    inBands(
        area,
        (workspace, band) ->
            read(
                from,
                SoftImage.ALL_SAMPLES,
                band,
                to,
                offset + (band.y() - area.y()) * stride,
                stride));
  }

  static int[] readSamples(Surface from, int x, int y) {
    int[] words = new int[from.image().samples()];
    for (int sample = 0; sample < words.length; sample++) {
      read(from, sample, new Rect(x, y, 1, 1), words, sample, 1);
    }
    return words;
  }

  void write(Surface to, Rect area, int[] from, int offset, int stride) {
    inBands(
        area,
        (workspace, band) ->
            write(
                to,
                SoftImage.ALL_SAMPLES,
                band,
                from,
                offset + (band.y() - area.y()) * stride,
                stride));
  }

  void copy(Surface from, Rect area, Surface to, int x, int y, int mask) {
    Copy copy = new Copy(from, to, area.x() - x, area.y() - y, mask);
    Rect destination = new Rect(x, y, area.width(), area.height());
    if (from.image() == to.image()) {
      copy.throughRows(destination, new int[(mask == -1 ? 1 : 2) * area.width() * area.height()]);
    } else {
      inBands(destination, copy::byTiles);
    }
  }

  /** A copy whose source lies so far from its destination. */
  private record Copy(Surface from, Surface to, int dx, int dy, int mask) {
    void byTiles(Workspace workspace, Rect band) {
      TiledLayer source = ((SoftImage) from.image()).existingTiles(from.layer());
      TiledLayer target = ((SoftImage) to.image()).existingTiles(to.layer());
      boolean aligned = mask == -1 && (dx | dy) % Tile.SIZE == 0;
      int row = band.y() >> Tile.SHIFT;
      for (int column = band.x() >> Tile.SHIFT;
          column < Tile.count(band.x() + band.width());
          column++) {
        Rect part = band.intersect(new Rect(column * Tile.SIZE, band.y(), Tile.SIZE, Tile.SIZE));
        if (aligned && source != null && target != null && target.fillsTile(part)) {
          target.copyTile(column, row, source, column + dx / Tile.SIZE, row + dy / Tile.SIZE);
        } else {
          throughRows(part, workspace.twoTiles());
        }
      }
    }

    /** {@code words} has room for the area, and for a masked copy twice. */
    void throughRows(Rect area, int[] words) {
      int width = area.width();
      int size = width * area.height();
      Rect source = new Rect(area.x() + dx, area.y() + dy, width, area.height());
      boolean resolves = to.image().samples() == 1;
      for (int sample = 0; sample < to.image().samples(); sample++) {
        read(from, resolves ? SoftImage.ALL_SAMPLES : sample, source, words, 0, width);
        if (mask != -1) {
          read(to, sample, area, words, size, width);
          for (int i = 0; i < size; i++) {
            words[i] = (words[i] & mask) | (words[size + i] & ~mask);
          }
        }
        write(to, sample, area, words, 0, width);
      }
    }
  }

  /** Cuts an area at the rows of tiles, so that no two threads share a tile. */
  private void inBands(Rect area, BiConsumer<Workspace, Rect> action) {
    if (area.isEmpty()) {
      return;
    }
    int end = Tile.count(area.y() + area.height());
    Bands.run(
        crew,
        area.width() * area.height() / SHARE,
        end,
        area.y() >> Tile.SHIFT,
        end,
        (workspace, row) ->
            action.accept(
                workspace,
                area.intersect(new Rect(area.x(), row * Tile.SIZE, area.width(), Tile.SIZE))));
  }

  private static void read(Surface from, int sample, Rect area, int[] to, int offset, int stride) {
    ((SoftImage) from.image()).read(from.layer(), sample, area, to, offset, stride);
  }

  private static void write(Surface to, int sample, Rect area, int[] from, int offset, int stride) {
    ((SoftImage) to.image()).write(to.layer(), sample, area, from, offset, stride);
  }
}
