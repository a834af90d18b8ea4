package org.tepui.api.spi;

import java.nio.IntBuffer;

/**
 * A default framebuffer, which a front end presents. While a context is current with it, only that
 * context's thread may use it. Contexts of other threads may be current with it too, if they draw
 * elsewhere.
 */
public interface Drawable extends AutoCloseable {
  /** The buffers that it really has. */
  Config config();

  int width();

  int height();

  /** Changes the size. The contents become undefined. */
  void resize(int width, int height);

  /** Ends a frame. If double-buffered, copies the back buffer to the front. */
  void swap();

  /** Whether the front buffer may have changed since {@link #readFront} was last called. */
  boolean frontChanged();

  /**
   * Completes drawing and copies the front buffer out: top row first, as 0xAARRGGBB, starting at
   * the buffer's position, which does not move.
   *
   * @param stride words from one row to the next
   */
  void readFront(IntBuffer to, int stride);

  @Override
  void close();
}
