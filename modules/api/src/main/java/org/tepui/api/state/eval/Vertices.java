package org.tepui.api.state.eval;

import static org.tepui.api.state.eval.BezierMap.WIDTH;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.current.Attributes;

/** The attributes that the enabled maps give to the points of a {@link Lattice}. */
final class Vertices {
  /** The attribute of each channel. The position is last, as it ends a vertex. */
  private static final int[] ATTRIBUTES = {
    Attributes.COLOR, Attributes.TEX_COORD, Attributes.NORMAL, Attributes.POSITION
  };

  static final int CHANNELS = 4;
  private static final int COLOR = 0;
  private static final int TEX_COORD = 1;
  private static final int NORMAL = 2;
  static final int POSITION = 3;

  private final float[][] values = new float[CHANNELS][0];
  private final int[] components = new int[CHANNELS];

  /** Returns false, and makes no vertices, if no map gives their positions. */
  boolean evaluate(MapSet maps, boolean automaticNormals, Lattice lattice) {
    BezierMap position = maps.position();
    if (position == null) {
      return false;
    }
    evaluate(COLOR, maps.color(), lattice);
    evaluate(TEX_COORD, maps.textureCoordinates(), lattice);
    if (automaticNormals) {
      lattice.evaluate(
          position, reserve(POSITION, position.components(), lattice), reserve(NORMAL, 3, lattice));
    } else {
      evaluate(NORMAL, maps.normal(), lattice);
      evaluate(POSITION, position, lattice);
    }
    return true;
  }

  private void evaluate(int channel, @Nullable BezierMap map, Lattice lattice) {
    if (map == null) {
      components[channel] = 0;
    } else {
      lattice.evaluate(map, reserve(channel, map.components(), lattice), null);
    }
  }

  private float[] reserve(int channel, int count, Lattice lattice) {
    components[channel] = count;
    if (values[channel].length < WIDTH * lattice.points()) {
      values[channel] = new float[WIDTH * lattice.points()];
    }
    return values[channel];
  }

  static int attribute(int channel) {
    return ATTRIBUTES[channel];
  }

  /** 0 for a channel that no map gives. */
  int components(int channel) {
    return components[channel];
  }

  /** {@link BezierMap#WIDTH} for each vertex; those beyond the components are zero. */
  float[] values(int channel) {
    return values[channel];
  }
}
