package org.tepui.swrast.raster;

import static org.tepui.swrast.stage.PrimitiveLayout.*;

import java.util.Arrays;
import org.tepui.api.pipe.Device;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Pieces;
import org.tepui.swrast.stage.VertexLayout;

/**
 * Finds the pixels of a tile that a primitive covers, and lists them as pieces. A row of the tile
 * is one long, and each edge cuts it with one mask, so the cost is by rows and not by pixels.
 */
final class Coverage {
  /** For each column, the mask of it and all to its right. */
  private static final long[] FROM = new long[Tile.SIZE + 1];

  /** Edges step through rows in fixed point with so many bits of fraction. */
  private static final int FRACTION = 32;

  static {
    for (int x = 0; x < Tile.SIZE; x++) {
      FROM[x] = -1L << x;
    }
  }

  /** The rows of each sample, one sample after another. */
  private final long[] rows = new long[Tile.SIZE * Device.SAMPLES];

  private final Pieces pieces;
  private int tileX;
  private int tileY;
  private int samples;

  /** The primitive's bounds within the tile, inclusive. */
  private int left;

  private int right;
  private int bottom;
  private int top;

  Coverage(Pieces pieces) {
    this.pieces = pieces;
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
    left = Math.max(x, 0);
    bottom = Math.max(y, 0);
    right = Math.min((boundsX >> 16) - tileX, Tile.SIZE - 1);
    top = Math.min((boundsY >> 16) - tileY, Tile.SIZE - 1);
    if (samples == 1) {
      if (findRows(primitives, record, pass, 0)) {
        addBlocks(record);
      }
      return;
    }
    boolean any = false;
    for (int sample = 0; sample < samples; sample++) {
      if ((pass.sampleMask >> sample & 1) != 0 && findRows(primitives, record, pass, sample)) {
        any = true;
      } else {
        Arrays.fill(
            rows, sample * Tile.SIZE + (bottom & ~3), sample * Tile.SIZE + (top | 3) + 1, 0);
      }
    }
    if (any) {
      addMultisampledBlocks(record);
    }
  }

  /** Splits 4x4 pixels that start anywhere among the four blocks that they may touch. */
  private void addStamp(int record, int pixels, int x, int y) {
    int shift = x & 3;
    int staying = pixels & (0xF >> shift) * 0x1111;
    int inLeft = staying << shift << 4 * (y & 3);
    int inRight = (pixels ^ staying) >> (4 - shift) << 4 * (y & 3);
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
    addPiece(record, Tile.rowOffset(y & ~3) + Tile.columnOffset(x & ~3), pixels & inside);
  }

  /** Without a branch: an empty piece is written, and then overwritten. */
  private void addPiece(int record, int block, int pixels) {
    int[] words = pieces.words;
    int at = pieces.count * Pieces.WORDS;
    words[at + Pieces.BLOCK] = block;
    words[at + Pieces.PRIMITIVE] = record;
    words[at + Pieces.COVERAGE] = pixels;
    pieces.count += -pixels >>> 31;
  }

  /** Fills in one sample's rows, as whole blocks. False if it is plain that they are empty. */
  private boolean findRows(int[] primitives, int record, FragmentPass pass, int sample) {
    boolean multisampled = pass.state.multisampled();
    long sampleX =
        (tileX << VertexLayout.SUBPIXEL_BITS) + Samples.position(multisampled, sample, 0);
    long sampleY =
        (tileY << VertexLayout.SUBPIXEL_BITS) + Samples.position(multisampled, sample, 1);
    int first = sample * Tile.SIZE;
    boolean started = false;
    int edge = record + pass.primitiveWords;
    for (int i = primitives[record + SHAPE]; i > 0; i--, edge += EDGE_WORDS) {
      long a = primitives[edge];
      long b = primitives[edge + 1];
      long c = (long) primitives[edge + 2] << 32 | Integer.toUnsignedLong(primitives[edge + 3]);
      // From here on, pixel x of row y is inside when a x + b y + c is not negative.
      c = (c + a * sampleX + b * sampleY) >> VertexLayout.SUBPIXEL_BITS;
      long atMiddle = 2 * c + a * (left + right) + b * (bottom + top);
      long spread = Math.abs(a) * (right - left) + Math.abs(b) * (top - bottom);
      if (atMiddle + spread < 0) {
        return false;
      }
      if (atMiddle - spread < 0) {
        started = started || startRows(first);
        cut(first, a, b, c);
      }
    }
    if (!started) {
      startRows(first);
    }
    if (pass.polygonStipple != null) {
      for (int y = bottom; y <= top; y++) {
        rows[first + y] &= Integer.toUnsignedLong(pass.polygonStipple[y & 31]) * 0x1_0000_0001L;
      }
    }
    return true;
  }

  private boolean startRows(int first) {
    long span = FROM[left] & ~FROM[right + 1];
    for (int y = bottom & ~3; y <= (top | 3); y++) {
      rows[first + y] = span & ~(long) (((y - bottom) | (top - y)) >> 31);
    }
    return true;
  }

  /**
   * Applies an edge that crosses the bounds. It passes row y between two pixels at {@code -(b y + c
   * + 1/2) / a}, which is at least {@code 1 / (2 |a|) >= 2^-24} from a whole number; stepping
   * through 64 rows is off by at most 2^-26, so the result is exact.
   */
  private void cut(int first, long a, long b, long c) {
    if (a == 0) {
      for (int y = bottom; y <= top; y++) {
        rows[first + y] &= ~((b * y + c) >> 63);
      }
      return;
    }
    double scale = -(double) (1L << FRACTION) / a;
    long crossing = (long) ((b * bottom + c + 0.5) * scale) + (1L << FRACTION);
    long step = (long) (b * scale);
    long flip = a >> 63;
    for (int y = first + bottom; y <= first + top; y++, crossing += step) {
      rows[y] &= FROM[Math.max(0, Math.min((int) (crossing >> FRACTION), Tile.SIZE))] ^ flip;
    }
  }

  private void addBlocks(int record) {
    int[] words = pieces.words;
    int at = pieces.count * Pieces.WORDS;
    for (int y = bottom & ~3; y <= top; y += 4) {
      long r0 = rows[y];
      long r1 = rows[y + 1];
      long r2 = rows[y + 2];
      long r3 = rows[y + 3];
      long any = r0 | r1 | r2 | r3;
      int end = Long.SIZE - Long.numberOfLeadingZeros(any);
      int row = Tile.rowOffset(y);
      for (int x = Long.numberOfTrailingZeros(any) & ~3; x < end; x += 4) {
        int pixels = block(r0, r1, r2, r3, x);
        words[at + Pieces.BLOCK] = row + 4 * x;
        words[at + Pieces.PRIMITIVE] = record;
        words[at + Pieces.COVERAGE] = pixels;
        at += (-pixels >> 31) & Pieces.WORDS;
      }
    }
    pieces.count = at / Pieces.WORDS;
  }

  private void addMultisampledBlocks(int record) {
    int[] words = pieces.words;
    for (int y = bottom & ~3; y <= top; y += 4) {
      long any = 0;
      for (int row = y; row < samples * Tile.SIZE; row += Tile.SIZE) {
        any |= rows[row] | rows[row + 1] | rows[row + 2] | rows[row + 3];
      }
      int end = Long.SIZE - Long.numberOfLeadingZeros(any);
      for (int x = Long.numberOfTrailingZeros(any) & ~3; x < end; x += 4) {
        int at = pieces.count++ * Pieces.WORDS;
        words[at + Pieces.BLOCK] = Tile.rowOffset(y) + 4 * x;
        words[at + Pieces.PRIMITIVE] = record;
        for (int sample = 0, row = y; sample < samples; sample++, row += Tile.SIZE) {
          words[at + Pieces.COVERAGE + sample] =
              block(rows[row], rows[row + 1], rows[row + 2], rows[row + 3], x);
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
