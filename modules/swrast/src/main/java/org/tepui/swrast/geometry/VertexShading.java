package org.tepui.swrast.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.stage.VertexLayout;
import org.tepui.swrast.stage.VertexStage;

/** Fetches and shades the vertices that a stretch of primitives uses, most of them only once. */
final class VertexShading {
  private static final int CACHE_SIZE = 1024;

  private final Lanes lanes;

  /** For each hash of a vertex number, a position in {@link #distinct} that may hold it. */
  private final int[] cache = new int[CACHE_SIZE];

  private int[] distinct = {};
  private int least;
  private int greatest;
  private Kernel.@Nullable Bound spare;

  VertexShading(Lanes lanes) {
    this.lanes = lanes;
  }

  void release() {
    spare = null;
  }

  /** Shades the vertices with the given numbers, and says in {@code shaded} where each one went. */
  void shade(
      Draw draw,
      VertexStage stage,
      Mesh mesh,
      int[] numbers,
      int count,
      Vertices to,
      int[] shaded) {
    findRange(numbers, count);
    if (distinct.length < count + Attribute.AT_ONCE) {
      distinct = new int[numbers.length + Attribute.AT_ONCE];
    }
    boolean dense =
        greatest - least < count - count / 2
            || (mesh.elements.size() == 0 && greatest - least < count);
    int total = dense ? takeRange(numbers, count, shaded) : takeDistinct(numbers, count, shaded);
    Arrays.fill(distinct, total, total + Attribute.AT_ONCE, least);
    int words = stage.layout().words();
    int first = to.append(Math.multiplyExact(total, words));
    toAddresses(shaded, count, first, words);
    Kernel.Bound kernel = draw.bind(stage, spare);
    spare = kernel;
    lanes.reserve(kernel.registers());
    for (int from = 0; from < total; from += Lanes.COUNT) {
      int batch = Math.min(Lanes.COUNT, total - from);
      fetch(mesh, stage, from, batch);
      markLive(batch);
      kernel.runLanes(lanes, batch);
      to.allWAreOne = (from == 0 || to.allWAreOne) && areAllOne(VertexLayout.CLIP + 3, batch);
      scatter(batch, to.words, first + from * words, words);
    }
  }

  // Long loops have methods of their own: C2 compiles all that is around a loop that it finds hot.
  private void findRange(int[] numbers, int count) {
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int i = 0; i < count; i++) {
      low = Math.min(low, numbers[i]);
      high = Math.max(high, numbers[i]);
    }
    least = low;
    greatest = high;
  }

  private static void toAddresses(int[] positions, int count, int first, int words) {
    for (int i = 0; i < count; i++) {
      positions[i] = first + positions[i] * words;
    }
  }

  private int takeRange(int[] numbers, int count, int[] positions) {
    for (int i = 0; i <= greatest - least; i++) {
      distinct[i] = least + i;
    }
    for (int i = 0; i < count; i++) {
      positions[i] = numbers[i] - least;
    }
    return greatest - least + 1;
  }

  private int takeDistinct(int[] numbers, int count, int[] positions) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      int hash = numbers[i] & (CACHE_SIZE - 1);
      int position = cache[hash];
      if (position >= total || distinct[position] != numbers[i]) {
        position = total++;
        distinct[position] = numbers[i];
        cache[hash] = position;
      }
      positions[i] = position;
    }
    return total;
  }

  private void fetch(Mesh mesh, VertexStage stage, int from, int count) {
    for (int i = 0; i < stage.attributes().size(); i++) {
      int[] registers = stage.attributes().get(i).registers();
      Attribute attribute = mesh.attribute(i);
      boolean exist = least >= attribute.first() && greatest <= attribute.last();
      for (int component = 0; component < registers.length; component++) {
        if (registers[component] >= 0) {
          int at = lanes.index(registers[component]);
          attribute.read(component, distinct, from, count, exist, lanes.floats(), at);
        }
      }
    }
  }

  private void markLive(int count) {
    Arrays.fill(lanes.live, -1);
    if (count % Lanes.BLOCK != 0) {
      lanes.live[count / Lanes.BLOCK] = (1 << (count % Lanes.BLOCK)) - 1;
    }
  }

  private boolean areAllOne(int word, int count) {
    int first = lanes.index(Lanes.FIRST_PORT + word);
    for (int i = first; i != first + count; i++) {
      if (lanes.ints()[i] != Float.floatToRawIntBits(1)) {
        return false;
      }
    }
    return true;
  }

  /** Turns registers into vertices, four words at a time; the last four may repeat some. */
  private void scatter(int count, int[] to, int first, int words) {
    for (int next = 0; next < words; next += 4) {
      int word = Math.min(next, words - 4);
      scatterFour(
          lanes.ints(), lanes.index(Lanes.FIRST_PORT + word), count, to, first + word, words);
    }
  }

  private static void scatterFour(
      int[] from, int start, int count, int[] to, int first, int words) {
    // Not a counted loop: C2 would unroll it, and run out of registers.
    for (int i = start, at = first, end = first + count * words; at != end; i++, at += words) {
      to[at] = from[i];
      to[at + 3] = from[i + 3 * Lanes.STRIDE];
      to[at + 1] = from[i + Lanes.STRIDE];
      to[at + 2] = from[i + 2 * Lanes.STRIDE];
    }
  }
}
