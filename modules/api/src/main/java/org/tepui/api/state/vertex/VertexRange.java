package org.tepui.api.state.vertex;

import java.util.List;
import org.tepui.api.pipe.Geometry;

/** The lowest and the highest vertex that a draw uses. */
record VertexRange(long low, long high) {
  static VertexRange of(List<Run> runs) {
    long low = Long.MAX_VALUE;
    long high = -1;
    for (Run run : runs) {
      Geometry.Indices indices = run.indices();
      if (indices != null) {
        byte[] bytes = indices.buffer().bytes();
        int size = indices.bytes();
        for (int i = 0; i < run.count(); i++) {
          long index = index(bytes, indices.offset() + i * size, size);
          low = Math.min(low, index);
          high = Math.max(high, index);
        }
      } else if (run.count() > 0) {
        low = Math.min(low, run.first());
        high = Math.max(high, run.first() + run.count() - 1L);
      }
    }
    return new VertexRange(low, high);
  }

  boolean isEmpty() {
    return high < low;
  }

  private static long index(byte[] bytes, int at, int size) {
    int index = bytes[at] & 0xFF;
    if (size > 1) {
      index |= (bytes[at + 1] & 0xFF) << 8;
    }
    if (size > 2) {
      index |= (bytes[at + 2] & 0xFF) << 16 | bytes[at + 3] << 24;
    }
    return Integer.toUnsignedLong(index);
  }
}
