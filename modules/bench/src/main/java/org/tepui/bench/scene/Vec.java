package org.tepui.bench.scene;

import java.nio.FloatBuffer;

/** A point or a direction. */
record Vec(float x, float y, float z) {
  Vec plus(Vec v) {
    return new Vec(x + v.x, y + v.y, z + v.z);
  }

  Vec minus(Vec v) {
    return new Vec(x - v.x, y - v.y, z - v.z);
  }

  Vec times(float factor) {
    return new Vec(x * factor, y * factor, z * factor);
  }

  float dot(Vec v) {
    return x * v.x + y * v.y + z * v.z;
  }

  Vec cross(Vec v) {
    return new Vec(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  Vec unit() {
    return times(1 / (float) Math.sqrt(dot(this)));
  }

  FloatBuffer putIn(FloatBuffer buffer) {
    return buffer.put(x).put(y).put(z);
  }
}
