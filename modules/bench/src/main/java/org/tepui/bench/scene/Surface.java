package org.tepui.bench.scene;

import static org.tepui.bench.scene.Stage.TURN;
import static org.tepui.bench.scene.Stage.cos;
import static org.tepui.bench.scene.Stage.sin;

/** A shape over the unit square. Its outside is where u turns anticlockwise into v. */
interface Surface {
  Vec at(float u, float v);

  default Vec normal(float u, float v) {
    float step = 1e-3f;
    Vec here = at(u, v);
    return at(u + step, v).minus(here).cross(at(u, v + step).minus(here)).unit();
  }

  /** A ring of radius 1 around the z axis. */
  static Surface torus(float thickness) {
    return (u, v) -> {
      float radius = 1 + thickness * cos(TURN * v);
      return new Vec(radius * cos(TURN * u), radius * sin(TURN * u), thickness * sin(TURN * v));
    };
  }

  /** A tube, about 1 in radius, that winds twice round a ring and {@code loops} times through. */
  static Surface knot(int loops, float thickness) {
    Surface ring = torus(0.42f);
    return (u, v) -> {
      Vec spine = ring.at(2 * u, loops * u);
      Vec along = ring.at(2 * (u + 0.01f), loops * (u + 0.01f)).minus(spine).unit();
      Vec side = along.cross(spine).unit();
      Vec around = side.times(cos(TURN * v)).plus(side.cross(along).times(sin(TURN * v)));
      return spine.times(0.7f).plus(around.times(thickness));
    };
  }

  /** A level square at height 0. */
  static Surface ground(float size) {
    return (u, v) -> new Vec(size * (u - 0.5f), 0, size * (0.5f - v));
  }
}
