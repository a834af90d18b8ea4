package org.tepui.swrast.raster;

import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.kernel.Pieces;

/**
 * Packs pieces into the blocks of a batch's lanes. A pixel keeps its place in the block, so pieces
 * that do not overlap can share one without any shuffling, and small triangles still fill vectors.
 */
final class Slots {
  private static final int CAPACITY = Lanes.COUNT / Lanes.BLOCK;
  private static final int MAX_PIECES = 128;
  private static final long ONES = 0x0001_0001_0001_0001L;

  /** Those that have a slot, and wait for the batch to fill. */
  final Pieces pieces = new Pieces();

  /** The lanes taken in each slot. */
  private final int[] taken;

  /** The same for the last four slots, the newest in the low bits. */
  private long recent = -1;

  private int count;

  Slots(int[] taken) {
    this.taken = taken;
  }

  /** Gives slots to pieces from {@code first} on. Returns the first that found none. */
  int take(Pieces from, int first, int samples, boolean inQuads) {
    int[] in = from.words;
    int[] out = pieces.words;
    int at = pieces.count;
    int next = first;
    for (; next != from.count && at != MAX_PIECES; next++) {
      int piece = in[next];
      out[at] = piece;
      if (samples > 1) {
        piece |= copyOtherSamples(in, next, out, at);
      }
      int lanes = inQuads ? wholeQuads(piece) : piece & Pieces.PIXELS;
      if (lanes != 0) {
        int slot = find(lanes);
        if (slot == CAPACITY) {
          break;
        }
        out[Pieces.SHADED + at] = piece | lanes;
        out[Pieces.SLOTS + at++] = slot * Lanes.BLOCK;
      }
    }
    pieces.count = at;
    return next;
  }

  /** Returns the pixels of them all. */
  private static int copyOtherSamples(int[] in, int from, int[] out, int to) {
    int any = 0;
    for (int plane = Pieces.PLANE; plane < Pieces.SHADED; plane += Pieces.PLANE) {
      out[plane + to] = in[plane + from];
      any |= in[plane + from];
    }
    return any;
  }

  private static int wholeQuads(int pixels) {
    int pairs = pixels | pixels >> 1;
    return ((pairs | pairs >> 4) & 0x0505) * 0x33;
  }

  /** A slot in which these lanes were free, or {@link #CAPACITY}. */
  private int find(int lanes) {
    long clashes = recent & (lanes * ONES);
    long free = (clashes - ONES) & ~clashes & (ONES << 15);
    if (free != 0) {
      int age = Long.numberOfTrailingZeros(free) / Lanes.BLOCK;
      recent |= (long) lanes << (age * Lanes.BLOCK);
      taken[count - 1 - age] |= lanes;
      return count - 1 - age;
    }
    if (count == CAPACITY) {
      return CAPACITY;
    }
    recent = recent << Lanes.BLOCK | lanes;
    taken[count] = lanes;
    return count++;
  }

  int laneCount() {
    return count * Lanes.BLOCK;
  }

  void clear() {
    pieces.count = 0;
    recent = -1;
    count = 0;
  }
}
