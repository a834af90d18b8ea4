package org.tepui.swrast.geometry;

import org.tepui.api.pipe.Geometry;

/**
 * The numbers of a draw's vertices, in order: a run from {@code start}, or indices at that byte.
 *
 * @param size the bytes of an index, or 0 for a run
 */
record Elements(byte[] bytes, int start, int size, int count) {
  private static final byte[] NONE = {};

  static Elements of(Geometry geometry, Arena arena) {
    Geometry.Indices indices = geometry.indices();
    int count = geometry.count();
    if (indices == null) {
      return new Elements(NONE, geometry.first(), 0, count);
    }
    int size = indices.bytes();
    int start = indices.offset() + geometry.first() * size;
    byte[] bytes = indices.buffer().bytes();
    if (indices.buffer().share()) {
      return new Elements(bytes, start, size, count);
    }
    int copy = arena.add(bytes, start, count * size);
    return new Elements(arena.bytes(), copy, size, count);
  }

  /** Numbers from 2^31 up, which no buffer holds, read as the greatest int. */
  int get(int position) {
    int vertex =
        switch (size) {
          case 0 -> start + position;
          case 1 -> bytes[start + position] & 0xFF;
          case 2 -> Attribute.shortAt(bytes, start + 2 * position) & 0xFFFF;
          default -> Attribute.intAt(bytes, start + 4 * position);
        };
    return (vertex | (vertex >> 31)) & Integer.MAX_VALUE;
  }

  /** Puts so many numbers at the start of an array. */
  void read(int first, int length, int[] to) {
    if (size == 2) {
      for (int i = 0; i < length; i++) {
        to[i] = Attribute.shortAt(bytes, start + 2 * (first + i)) & 0xFFFF;
      }
    } else {
      for (int i = 0; i < length; i++) {
        to[i] = get(first + i);
      }
    }
  }

  /** The least number in the low half, and the greatest in the high half. */
  long range() {
    int least = get(0);
    int greatest = get(count - 1);
    for (int i = 0; size != 0 && i < count; i++) {
      int vertex = get(i);
      least = Math.min(least, vertex);
      greatest = Math.max(greatest, vertex);
    }
    return (long) greatest << 32 | least;
  }
}
