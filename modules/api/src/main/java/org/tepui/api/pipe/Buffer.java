package org.tepui.api.pipe;

/**
 * The bytes of vertices or indices, little-endian. The owner may change them at any time between
 * draws, and never waits for the renderer: a buffer is shared with pending draws until it is first
 * edited, and from then on each draw copies the range that it uses.
 */
public final class Buffer {
  private byte[] bytes;
  private boolean shared;
  private boolean changing;

  private Buffer(byte[] bytes, boolean changing) {
    this.bytes = bytes;
    this.changing = changing;
  }

  /** Takes over an array, which must then be changed only through {@link #edit}. */
  public static Buffer of(byte[] bytes) {
    return new Buffer(bytes, false);
  }

  /** Wraps an array that its owner refills for each draw. */
  public static Buffer scratch(byte[] bytes) {
    return new Buffer(bytes, true);
  }

  /** The contents, for reading. */
  public byte[] bytes() {
    return bytes;
  }

  /** The contents, for changing before the next draw. */
  public byte[] edit() {
    if (shared) {
      bytes = bytes.clone();
      shared = false;
      changing = true;
    }
    return bytes;
  }

  /** For renderers: asks that the array of {@link #bytes} never change; false means "copy it". */
  public boolean share() {
    shared = !changing;
    return shared;
  }
}
