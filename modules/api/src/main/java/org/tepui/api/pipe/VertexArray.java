package org.tepui.api.pipe;

/**
 * One attribute of each vertex. Missing components read as 0, 0, 0, 1, and so does a vertex that
 * lies outside the buffer.
 *
 * @param offset the byte at which vertex 0 starts; negative when the buffer holds only later ones
 * @param stride bytes between vertices; 0 gives every vertex the same value
 * @param size components, 1 to 4
 */
public record VertexArray(
    Buffer buffer, long offset, int stride, Component component, int size, Scaling scaling) {

  /** The type of a component. */
  public enum Component {
    BYTE(1),
    UNSIGNED_BYTE(1),
    SHORT(2),
    UNSIGNED_SHORT(2),
    INT(4),
    UNSIGNED_INT(4),
    /** 16.16 fixed point. */
    FIXED(4),
    FLOAT(4),
    DOUBLE(8);

    private final int bytes;

    Component(int bytes) {
      this.bytes = bytes;
    }

    public int bytes() {
      return bytes;
    }
  }

  /** How integer components become floats. */
  public enum Scaling {
    NONE,
    /** Unsigned to [0, 1]; signed to [-1, 1] by (2c + 1) / (2^bits - 1). */
    NORMALIZED
  }
}
