package org.tepui.api.spi;

import static org.tepui.GL.*;

/**
 * The functions that lengths in the entry-point table use. For arguments that GL rejects, they give
 * a length that is safe to read.
 */
public final class Lengths {
  /** The greatest order of an evaluator. */
  public static final int MAX_EVAL_ORDER = 30;

  /** The components of each evaluator target, from GL_MAPn_COLOR_4 on. */
  private static final int[] MAP_COMPONENTS = {4, 1, 3, 1, 2, 3, 4, 3, 4};

  private Lengths() {}

  /** How many values a parameter has; 1 for an unknown one, and for lists of varying length. */
  public static int valueCount(int pname) {
    return Constants.valueCount(pname);
  }

  /** The size of an index or of a display-list name; 0 for other types. */
  public static int typeBytes(int type) {
    return switch (type) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
      case GL_SHORT, GL_UNSIGNED_SHORT, GL_2_BYTES -> 2;
      case GL_3_BYTES -> 3;
      case GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_4_BYTES -> 4;
      default -> 0;
    };
  }

  /** How many values lie from an evaluator's first control point to the end of its last. */
  public static int controlPoints(int target, int ustride, int uorder, int vstride, int vorder) {
    int map = target - (target >= GL_MAP2_COLOR_4 ? GL_MAP2_COLOR_4 : GL_MAP1_COLOR_4);
    if (map < 0
        || map >= MAP_COMPONENTS.length
        || Math.min(ustride, vstride) < MAP_COMPONENTS[map]
        || Math.min(uorder, vorder) < 1
        || Math.max(uorder, vorder) > MAX_EVAL_ORDER) {
      return 0;
    }
    long last = (uorder - 1L) * ustride + (vorder - 1L) * vstride;
    return (int) Math.min(last + MAP_COMPONENTS[map], Integer.MAX_VALUE);
  }
}
