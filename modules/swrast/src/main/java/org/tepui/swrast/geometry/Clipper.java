package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.VertexLayout.*;

import org.tepui.swrast.draw.Setting;
import org.tepui.swrast.stage.StateTable;
import org.tepui.swrast.stage.VertexLayout;

/**
 * Clips lines and polygons (section 2.12). An edge is always cut by the same planes in the same
 * order, and from its inner end, so polygons that share it get the same new vertex.
 */
final class Clipper {
  private static final int FIRST_GUARD_PLANE = 24;
  private static final int GUARD_PLANES = 0xF << FIRST_GUARD_PLANE;

  private final Outline scratch = new Outline();
  private final float[] scale = new float[3];
  private final float[] centre = new float[3];
  private Vertices vertices = new Vertices();
  private int words;
  private int firstDistance;
  private int lineStart;
  private int lineEnd;

  void begin(Setting setting, VertexLayout layout, Vertices shaded) {
    vertices = shaded;
    words = layout.words();
    firstDistance = layout.firstDistance();
    for (int axis = 0; axis < 3; axis++) {
      scale[axis] = setting.stateValue(StateTable.VIEWPORT_SCALE + axis);
      centre[axis] = setting.stateValue(StateTable.VIEWPORT_CENTRE + axis);
    }
  }

  /** Returns whether anything is left, from {@link #lineStart} to {@link #lineEnd}. */
  boolean clipLine(int start, int end) {
    lineStart = start;
    lineEnd = end;
    int any = vertices.words[start + OUTSIDE] | vertices.words[end + OUTSIDE];
    if (any == 0) {
      return true;
    }
    if ((any & NOT_FINITE) != 0) {
      return false;
    }
    for (int planes = planesFor(any, true); planes != 0; planes &= planes - 1) {
      int plane = Integer.numberOfTrailingZeros(planes);
      double atStart = distance(lineStart, plane);
      double atEnd = distance(lineEnd, plane);
      if (atStart < 0 && atEnd < 0) {
        return false;
      } else if (atStart < 0) {
        lineStart = cut(lineEnd, lineStart, plane);
      } else if (atEnd < 0) {
        lineEnd = cut(lineStart, lineEnd, plane);
      }
    }
    return isProjectable(lineStart) && isProjectable(lineEnd);
  }

  int lineStart() {
    return lineStart;
  }

  int lineEnd() {
    return lineEnd;
  }

  /** Clips in place, and returns whether anything is left. */
  boolean clipPolygon(Outline outline, boolean atViewSides) {
    int any = 0;
    int all = -1;
    for (int i = 0; i < outline.size(); i++) {
      any |= vertices.words[outline.vertex(i) + OUTSIDE];
      all &= vertices.words[outline.vertex(i) + OUTSIDE];
    }
    if ((any & NOT_FINITE) != 0 || (all & ~BEYOND_GUARD) != 0) {
      return false;
    }
    for (int planes = planesFor(any, atViewSides); planes != 0; planes &= planes - 1) {
      clip(outline, Integer.numberOfTrailingZeros(planes));
    }
    for (int i = 0; i < outline.size(); i++) {
      if (!isProjectable(outline.vertex(i))) {
        return false;
      }
    }
    return outline.size() >= 3;
  }

  private static int planesFor(int outside, boolean viewSides) {
    int planes = outside & ~BEYOND_GUARD & (viewSides ? -1 : ~VIEW_SIDES);
    return (outside & BEYOND_GUARD) != 0 ? planes | GUARD_PLANES : planes;
  }

  private void clip(Outline outline, int plane) {
    // The frame of the window is no edge of the polygon; the cut of any other plane is.
    boolean showsCut = ((1 << plane) & (VIEW_SIDES | GUARD_PLANES)) == 0;
    scratch.clear();
    for (int i = 0; i < outline.size(); i++) {
      int here = outline.vertex(i);
      int next = outline.vertex(i + 1);
      double atHere = distance(here, plane);
      double atNext = distance(next, plane);
      if (atHere >= 0) {
        scratch.add(here, outline.startsBoundary(i));
        if (atNext < 0) {
          scratch.add(cut(here, next, plane), showsCut);
        }
      } else if (atNext >= 0) {
        scratch.add(cut(next, here, plane), outline.startsBoundary(i));
      }
    }
    outline.swap(scratch);
  }

  private double distance(int vertex, int plane) {
    double w = vertices.get(vertex, CLIP + 3);
    double sign = (plane & 1) == 0 ? 1 : -1;
    if (plane < FIRST_USER_PLANE) {
      return w + sign * vertices.get(vertex, CLIP + plane / 2);
    }
    if (plane < FIRST_GUARD_PLANE) {
      return vertices.get(vertex, firstDistance + plane - FIRST_USER_PLANE);
    }
    int axis = (plane - FIRST_GUARD_PLANE) / 2;
    return GUARD * w
        + sign * ((double) vertices.get(vertex, CLIP + axis) * scale[axis] + w * centre[axis]);
  }

  private int cut(int inner, int outer, int plane) {
    double atInner = distance(inner, plane);
    double t = atInner / (atInner - distance(outer, plane));
    int vertex = vertices.append(words);
    for (int word = CLIP; word < words; word++) {
      double from = vertices.get(inner, word);
      vertices.set(vertex, word, (float) (from + t * (vertices.get(outer, word) - from)));
    }
    if (plane >= FIRST_GUARD_PLANE) {
      putOnGuard(vertex, plane);
    }
    vertices.words[vertex + OUTSIDE] = 0;
    vertices.set(vertex, INVERSE_W, 1 / vertices.get(vertex, CLIP + 3));
    vertices.words[vertex + X] = snap(window(vertex, 0));
    vertices.words[vertex + Y] = snap(window(vertex, 1));
    vertices.set(vertex, Z, window(vertex, 2));
    return vertex;
  }

  /** Between ends that are both far away, rounding may leave a cut anywhere, even in the window. */
  private void putOnGuard(int vertex, int plane) {
    int axis = (plane - FIRST_GUARD_PLANE) / 2;
    if (scale[axis] != 0) {
      double inWindow = (plane & 1) == 0 ? -GUARD : GUARD;
      double normalized = (inWindow - centre[axis]) / scale[axis];
      vertices.set(vertex, CLIP + axis, (float) (normalized * vertices.get(vertex, CLIP + 3)));
    }
  }

  /** A window coordinate, not snapped. */
  float window(int vertex, int axis) {
    return vertices.get(vertex, CLIP + axis) * vertices.get(vertex, INVERSE_W) * scale[axis]
        + centre[axis];
  }

  private static int snap(float coordinate) {
    int limit = (GUARD + 1) << SUBPIXEL_BITS;
    return Math.max(-limit, Math.min((int) Math.rint(coordinate * (1 << SUBPIXEL_BITS)), limit));
  }

  /** The eye itself is inside every plane, but has no place in the window. */
  private boolean isProjectable(int vertex) {
    return vertices.get(vertex, CLIP + 3) > Float.MIN_NORMAL;
  }
}
