package org.tepui.swrast;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * The textures and buffers that a scene keeps alive. A program that makes a new one for each draw,
 * and deletes it, would fill the heap with them long before the scene had many primitives.
 */
final class Holdings {
  private static final long LIMIT = 32 << 20;

  private final Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());
  private long bytes;
  private long bytesBeforeDraw;

  void add(Object memory, long size) {
    if (held.add(memory)) {
      bytes += size;
    }
  }

  boolean contains(Object memory) {
    return held.contains(memory);
  }

  /**
   * Ends a draw, and returns whether it added to what was too much already. Draws that go on using
   * the same large objects are no reason to flush.
   */
  boolean overflowed() {
    boolean grew = bytes > bytesBeforeDraw && bytesBeforeDraw > LIMIT;
    bytesBeforeDraw = bytes;
    return grew;
  }

  void clear() {
    held.clear();
    bytes = 0;
    bytesBeforeDraw = 0;
  }
}
