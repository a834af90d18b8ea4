package org.tepui.swrast.raster;

import static org.tepui.swrast.stage.PrimitiveLayout.*;

import java.util.Arrays;
import org.tepui.api.pipe.Device;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.kernel.Pieces;
import org.tepui.swrast.stage.VertexLayout;

/** Lists the pixels of a tile that a primitive covers, as pieces. */
final class Coverage {
  private static final long LOW_HALVES = 0x0F0F_0F0F_0F0F_0F0FL;

  /** A primitive's bounds within the tile, inclusive. */
  static final class Bounds {
    int left;
    int right;
    int bottom;
    int top;
  }

  private final Rows[] rows = new Rows[Device.SAMPLES];
  private final Bounds bounds = new Bounds();

  /** One row of blocks: four rows of each sample. */
  private final long[] strip = new long[4 * Device.SAMPLES];

  private final Pieces pieces;
  private int tileX;
  private int tileY;
  private int samples;

  Coverage(Pieces pieces) {
    this.pieces = pieces;
    for (int sample = 0; sample < rows.length; sample++) {
      rows[sample] = new Rows();
    }
  }

  void beginTile(int x, int y, int sampleCount) {
    tileX = x;
    tileY = y;
    samples = sampleCount;
  }

  /** Adds at most a tile's worth of pieces. The primitive's bounds must touch the tile. */
  void add(int[] primitives, int record, FragmentPass pass) {
    int boundsX = primitives[record + BOUNDS_X];
    int boundsY = primitives[record + BOUNDS_Y];
    int x = (boundsX & 0xFFFF) - tileX;
    int y = (boundsY & 0xFFFF) - tileY;
    int shape = primitives[record + SHAPE];
    if (shape < 0) {
      addStamp(record, shape & 0xFFFF, x, y);
      return;
    }
    bounds.left = Math.max(x, 0);
    bounds.bottom = Math.max(y, 0);
    bounds.right = Math.min((boundsX >> 16) - tileX, Tile.SIZE - 1);
    bounds.top = Math.min((boundsY >> 16) - tileY, Tile.SIZE - 1);
    int found = 0;
    for (int sample = 0; sample < samples; sample++) {
      boolean multisampled = pass.state.multisampled();
      int sampleX =
          (tileX << VertexLayout.SUBPIXEL_BITS) + Samples.position(multisampled, sample, 0);
      int sampleY =
          (tileY << VertexLayout.SUBPIXEL_BITS) + Samples.position(multisampled, sample, 1);
      found |=
          rows[sample].find(primitives, record, pass, sampleX, sampleY, bounds) ? 1 << sample : 0;
    }
    if (samples > 1) {
      addMultisampledBlocks(record, found & pass.sampleMask);
    } else if (found != 0) {
      addBlocks(record, rows[0]);
    }
  }

  /** Splits 4x4 pixels that start anywhere among the four blocks that they may touch. */
  private void addStamp(int record, int pixels, int x, int y) {
    int shift = x & 3;
    int staying = pixels & ((0xF >> shift) * 0x1111);
    int inLeft = (staying << shift) << (4 * (y & 3));
    int inRight = ((pixels ^ staying) >> (4 - shift)) << (4 * (y & 3));
    addIfInTile(record, inLeft & 0xFFFF, x, y);
    addIfInTile(record, inRight & 0xFFFF, x + 4, y);
    addIfInTile(record, inLeft >>> 16, x, y + 4);
    addIfInTile(record, inRight >>> 16, x + 4, y + 4);
  }

  private void addIfInTile(int record, int pixels, int x, int y) {
    int outside = (x | y) >>> Tile.SHIFT;
    int inside = (outside - 1) >> 31;
    int at = pieces.count * Pieces.WORDS;
    if (samples > 1) {
      Arrays.fill(pieces.words, at + Pieces.COVERAGE, at + Pieces.COVERAGE + samples, pixels);
    }
    int block = Tile.rowOffset(y & ~3) + Tile.columnOffset(x & ~3);
    pieces.count = put(pieces.words, at, record, block, pixels & inside) / Pieces.WORDS;
  }

  /** Without a branch: an empty piece is written, and then overwritten. */
  private static int put(int[] words, int at, int record, int block, int pixels) {
    words[at + Pieces.BLOCK] = block;
    words[at + Pieces.PRIMITIVE] = record;
    words[at + Pieces.COVERAGE] = pixels;
    return at + ((-pixels >> 31) & Pieces.WORDS);
  }

  private void addBlocks(int record, Rows found) {
    int[] words = pieces.words;
    int at = pieces.count * Pieces.WORDS;
    for (int y = found.bottom & ~3; y <= found.top; y += 4) {
      long r0 = found.get(y);
      long r1 = found.get(y + 1);
      long r2 = found.get(y + 2);
      long r3 = found.get(y + 3);
      int x = Long.numberOfTrailingZeros(r0 | r1 | r2 | r3) & ~3;
      // Two blocks a round, the even one's rows in the low halves of bytes and the odd one's in the
      // high.
      long even01 = (r0 >>> x & LOW_HALVES) | (r1 >>> x & LOW_HALVES) << 4;
      long even23 = (r2 >>> x & LOW_HALVES) | (r3 >>> x & LOW_HALVES) << 4;
      long odd01 = (r0 >>> x >>> 4 & LOW_HALVES) | (r1 >>> x & ~LOW_HALVES);
      long odd23 = (r2 >>> x >>> 4 & LOW_HALVES) | (r3 >>> x & ~LOW_HALVES);
      int block = Tile.rowOffset(y) + 4 * x;
      do {
        at = put(words, at, record, block, ((int) even01 & 0xFF) | ((int) even23 & 0xFF) << 8);
        at =
            put(
                words,
                at,
                record,
                block + Lanes.BLOCK,
                ((int) odd01 & 0xFF) | ((int) odd23 & 0xFF) << 8);
        block += 2 * Lanes.BLOCK;
        even01 >>>= 8;
        even23 >>>= 8;
        odd01 >>>= 8;
        odd23 >>>= 8;
      } while ((even01 | even23 | odd01 | odd23) != 0);
    }
    pieces.count = at / Pieces.WORDS;
  }

  private void addMultisampledBlocks(int record, int found) {
    int[] words = pieces.words;
    for (int y = bounds.bottom & ~3; y <= bounds.top; y += 4) {
      long any = 0;
      for (int sample = 0; sample < samples; sample++) {
        Rows of = rows[sample];
        boolean valid = (found >> sample & 1) != 0 && y + 3 >= of.bottom && y <= of.top;
        for (int i = 0; i < 4; i++) {
          strip[4 * sample + i] = valid ? of.get(y + i) : 0;
          any |= strip[4 * sample + i];
        }
      }
      int end = Long.SIZE - Long.numberOfLeadingZeros(any);
      for (int x = Long.numberOfTrailingZeros(any) & ~3; x < end; x += 4) {
        int at = pieces.count++ * Pieces.WORDS;
        words[at + Pieces.BLOCK] = Tile.rowOffset(y) + 4 * x;
        words[at + Pieces.PRIMITIVE] = record;
        for (int sample = 0, i = 0; sample < Device.SAMPLES; sample++, i += 4) {
          words[at + Pieces.COVERAGE + sample] =
              block(strip[i], strip[i + 1], strip[i + 2], strip[i + 3], x);
        }
      }
    }
  }

  private static int block(long r0, long r1, long r2, long r3, int x) {
    return ((int) (r0 >>> x) & 15)
        | ((int) (r1 >>> x) & 15) << 4
        | ((int) (r2 >>> x) & 15) << 8
        | ((int) (r3 >>> x) & 15) << 12;
  }
}
