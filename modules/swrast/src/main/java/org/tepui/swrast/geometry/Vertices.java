package org.tepui.swrast.geometry;

import java.util.Arrays;
import org.tepui.swrast.stage.VertexLayout;

/** Shaded vertices in a {@link VertexLayout}. A vertex is known by the index of its first word. */
final class Vertices {
  int[] words = {};

  /** Whether clip w is 1 in all that were shaded last. */
  boolean allWAreOne;

  private int size;

  /** Makes room for more words, perhaps in a new array, and returns where they start. */
  int append(int count) {
    if (count > words.length - size) {
      words =
          Arrays.copyOf(words, Math.max(Math.addExact(size, count + count / 4), 2 * size + 1024));
    }
    size += count;
    return size - count;
  }

  float get(int vertex, int word) {
    return Float.intBitsToFloat(words[vertex + word]);
  }

  void set(int vertex, int word, float value) {
    words[vertex + word] = Float.floatToRawIntBits(value);
  }

  /** Starts afresh in an array. */
  void begin(int[] room) {
    words = room;
    size = 0;
  }
}
