package org.tepui.capture.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The runs of bytes that a capture may refer back to. Writer and reader keep the same ones, so an
 * array or a texture that is sent again each frame is stored once.
 */
final class RecentBlobs {
  private static final int SHORTEST = 256;
  private static final int WINDOW = 1 << 25;

  private final Map<Long, byte[]> blobs = new HashMap<>();
  private long oldest;
  private long next;
  private int bytes;

  static boolean keeps(byte[] blob) {
    return blob.length >= SHORTEST && blob.length <= Event.PIECE;
  }

  /** How many have ever been added. */
  long added() {
    return next;
  }

  void add(byte[] blob) {
    blobs.put(next++, blob);
    bytes += blob.length;
    while (bytes > WINDOW) {
      bytes -= Objects.requireNonNull(blobs.remove(oldest++)).length;
    }
  }

  /** The one that so many have been added after, if it is still kept. */
  byte @Nullable [] back(long age) {
    return blobs.get(next - 1 - age);
  }
}
