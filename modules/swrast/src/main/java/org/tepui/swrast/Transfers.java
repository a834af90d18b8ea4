package org.tepui.swrast;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Surface;
import org.tepui.swrast.image.SoftImage;
import org.tepui.swrast.image.Tile;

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
        band ->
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
        band ->
            write(
                to,
                SoftImage.ALL_SAMPLES,
                band,
                from,
                offset + (band.y() - area.y()) * stride,
                stride));
  }

  void copy(Surface from, Rect area, Surface to, int x, int y, int mask) {
    Rect destination = new Rect(x, y, area.width(), area.height());
    if (from.image() == to.image()) {
      copy(from, area, to, destination, mask);
    } else {
      inBands(
          destination,
          band ->
              copy(
                  from,
                  new Rect(area.x(), area.y() + band.y() - y, band.width(), band.height()),
                  to,
                  band,
                  mask));
    }
  }

  private static void copy(Surface from, Rect source, Surface to, Rect destination, int mask) {
    int width = source.width();
    int[] words = new int[width * source.height()];
    int[] old = new int[mask == -1 ? 0 : words.length];
    for (int sample = 0; sample < to.image().samples(); sample++) {
      read(from, sample, source, words, 0, width);
      if (mask != -1) {
        read(to, sample, destination, old, 0, width);
        for (int i = 0; i < words.length; i++) {
          words[i] = (words[i] & mask) | (old[i] & ~mask);
        }
      }
      write(to, sample, destination, words, 0, width);
    }
  }

  /** Cuts an area at the rows of tiles, so that no two threads share a tile. */
  private void inBands(Rect area, Consumer<Rect> action) {
    if (area.isEmpty()) {
      return;
    }
    AtomicInteger next = new AtomicInteger(area.y() >> Tile.SHIFT);
    int end = Tile.count(area.y() + area.height());
    crew.runOnEach(
        area.width() * area.height() / SHARE,
        workspace -> {
          for (int row = next.getAndIncrement(); row < end; row = next.getAndIncrement()) {
            action.accept(
                area.intersect(new Rect(area.x(), row * Tile.SIZE, area.width(), Tile.SIZE)));
          }
        });
  }

  private static void read(Surface from, int sample, Rect area, int[] to, int offset, int stride) {
    ((SoftImage) from.image()).read(from.layer(), sample, area, to, offset, stride);
  }

  private static void write(Surface to, int sample, Rect area, int[] from, int offset, int stride) {
    ((SoftImage) to.image()).write(to.layer(), sample, area, from, offset, stride);
  }
}
