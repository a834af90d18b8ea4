package org.tepui.api.state.eval;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Group;

/** The nine maps of one dimension, and which of them are enabled. */
final class MapSet {
  /** In the order of their constants. */
  enum Kind {
    COLOR_4,
    INDEX,
    NORMAL,
    TEXTURE_COORD_1,
    TEXTURE_COORD_2,
    TEXTURE_COORD_3,
    TEXTURE_COORD_4,
    VERTEX_3,
    VERTEX_4
  }

  static final int KINDS = 9;

  private final BezierMap[] maps = {
    BezierMap.constant(1, 1, 1, 1),
    BezierMap.constant(1),
    BezierMap.constant(0, 0, 1),
    BezierMap.constant(0),
    BezierMap.constant(0, 0),
    BezierMap.constant(0, 0, 0),
    BezierMap.constant(0, 0, 0, 1),
    BezierMap.constant(0, 0, 0),
    BezierMap.constant(0, 0, 0, 1)
  };
  private final Cell.Flag[] enabled = new Cell.Flag[KINDS];
  private final int firstTarget;

  MapSet(Group group, int firstTarget) {
    this.firstTarget = firstTarget;
    for (int i = 0; i < KINDS; i++) {
      enabled[i] = group.capability(firstTarget + i, false);
    }
  }

  /** The kind of a target of this set. Throws GL_INVALID_ENUM for any other. */
  Kind kind(int target) {
    return Kind.values()[Checks.indexFrom("target", target, firstTarget, KINDS)];
  }

  BezierMap get(Kind kind) {
    return maps[kind.ordinal()];
  }

  void set(Kind kind, BezierMap map) {
    maps[kind.ordinal()] = map;
  }

  @Nullable BezierMap position() {
    return lastEnabled(Kind.VERTEX_3, Kind.VERTEX_4);
  }

  @Nullable BezierMap normal() {
    return lastEnabled(Kind.NORMAL, Kind.NORMAL);
  }

  @Nullable BezierMap color() {
    return lastEnabled(Kind.COLOR_4, Kind.COLOR_4);
  }

  @Nullable BezierMap textureCoordinates() {
    return lastEnabled(Kind.TEXTURE_COORD_1, Kind.TEXTURE_COORD_4);
  }

  /** Of several enabled maps for one attribute, that with the most components is used. */
  private @Nullable BezierMap lastEnabled(Kind first, Kind last) {
    for (int i = last.ordinal(); i >= first.ordinal(); i--) {
      if (enabled[i].isOn()) {
        return maps[i];
      }
    }
    return null;
  }
}
