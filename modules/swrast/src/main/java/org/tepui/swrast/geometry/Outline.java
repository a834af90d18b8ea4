package org.tepui.swrast.geometry;

import java.util.Arrays;

/** The corners of a polygon in order, each with whether the edge that it starts is a boundary. */
final class Outline {
  private int[] corners = new int[16];
  private int size;

  void clear() {
    size = 0;
  }

  void add(int vertex, boolean startsBoundary) {
    if (size == corners.length) {
      corners = Arrays.copyOf(corners, 2 * size);
    }
    corners[size++] = startsBoundary ? vertex : ~vertex;
  }

  int size() {
    return size;
  }

  /** The vertex of a corner; the one after the last is the first. */
  int vertex(int corner) {
    int entry = corners[corner == size ? 0 : corner];
    return entry ^ (entry >> 31);
  }

  boolean startsBoundary(int corner) {
    return corners[corner] >= 0;
  }

  void swap(Outline other) {
    int[] ownCorners = corners;
    int ownSize = size;
    corners = other.corners;
    size = other.size;
    other.corners = ownCorners;
    other.size = ownSize;
  }
}
