package org.tepui.api.state.vertex;

import org.tepui.api.pipe.Buffer;

/** Memory that the copies of one source of vertices reuse from draw to draw. */
final class Scratch {
  /** Longer copies are rare, and not worth holding on to. */
  static final int MAX_BYTES = 1 << 22;

  private Buffer buffer = Buffer.scratch(new byte[0]);

  /** A buffer of at least this size, with stale contents. */
  Buffer room(int bytes) {
    if (buffer.bytes().length < bytes) {
      buffer = Buffer.scratch(new byte[Math.min(2 * bytes, MAX_BYTES)]);
    }
    return buffer;
  }
}
