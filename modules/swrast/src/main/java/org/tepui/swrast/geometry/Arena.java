package org.tepui.swrast.geometry;

/** Memory for copies of vertex data that last until the next flush. */
public final class Arena {
  private static final int FIRST_SIZE = 1 << 16;

  private byte[] bytes = {};
  private int used;

  /** Copies a range to the end of {@link #bytes}, and returns where it starts. */
  int add(byte[] from, int offset, int length) {
    if (length > bytes.length - used) {
      // Earlier copies stay behind in the old array, which their draws keep alive.
      long wanted = Math.max(FIRST_SIZE, Math.min(2L * bytes.length, 1 << 23));
      bytes = new byte[(int) Math.max(wanted, length)];
      used = 0;
    }
    System.arraycopy(from, offset, bytes, used, length);
    used += length;

    return used - length;
  }

  byte[] bytes() {
    return bytes;
  }

  public void reset() {
    used = 0;
  }
}
