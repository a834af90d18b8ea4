package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.ByteBuffer;

/** Procedural textures. */
final class Textures {
  /** A colour over the unit square. */
  interface Pattern {
    /** Returns red, green, blue and alpha, each from 0 to 1. */
    float[] at(float s, float t);
  }

  private Textures() {}

  /** Makes a square texture that magnifies bilinearly, and leaves it bound. */
  static int create(GL2 gl, int size, int minFilter, Pattern pattern) {
    ByteBuffer texels = Buffers.newDirectByteBuffer(size * size * 4);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        for (float channel : pattern.at((x + 0.5f) / size, (y + 0.5f) / size)) {
          texels.put((byte) Math.round(255 * Math.max(0, Math.min(1, channel))));
        }
      }
    }
    int texture = bindNew(gl, minFilter);
    gl.glTexImage2D(
        GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.rewind());
    if (minFilter != GL_LINEAR) {
      gl.glGenerateMipmap(GL_TEXTURE_2D);
    }
    return texture;
  }

  static int bindNew(GL2 gl, int minFilter) {
    int[] name = new int[1];
    gl.glGenTextures(1, name, 0);
    gl.glBindTexture(GL_TEXTURE_2D, name[0]);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minFilter);
    return name[0];
  }

  /** Smooth noise from 0 to 1 that tiles the unit square, its coarsest octave in 4 x 4 cells. */
  static float noise(float s, float t, int octaves) {
    float sum = 0;
    float total = 0;
    for (int cells = 4; cells < 4 << octaves; cells *= 2) {
      sum += octave(s * cells, t * cells, cells - 1) / cells;
      total += 1f / cells;
    }
    return sum / total;
  }

  private static float octave(float x, float y, int wrap) {
    int left = (int) Math.floor(x);
    int low = (int) Math.floor(y);
    float below = ease(lattice(left, low, wrap), lattice(left + 1, low, wrap), x - left);
    float above = ease(lattice(left, low + 1, wrap), lattice(left + 1, low + 1, wrap), x - left);
    return ease(below, above, y - low);
  }

  private static float ease(float from, float to, float share) {
    return from + (to - from) * share * share * (3 - 2 * share);
  }

  private static float lattice(int x, int y, int wrap) {
    int hash = ((x & wrap) * 7919 + (y & wrap) * 104729 + wrap) * 0x9E3779B1;
    hash = (hash ^ hash >>> 15) * 0x85EBCA6B;
    return (hash >>> 8) / (float) (1 << 24);
  }
}
