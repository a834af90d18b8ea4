package org.tepui;

import java.util.List;

/**
 * What has happened to one pixel since {@link Context#watchPixel}. Use it on the context's thread.
 * Only Tepui implements this interface, and later versions may add methods to it.
 *
 * <pre>{@code
 * try (PixelHistory history = context.watchPixel(120, 45)) {
 *   draw(gl);
 *   System.out.print(history);
 * }
 * }</pre>
 */
public interface PixelHistory extends AutoCloseable {
  /** The events so far, oldest first. The list does not change afterwards. */
  List<PixelEvent> events();

  /** Stops watching. The events stay, also after the context is closed. */
  @Override
  void close();

  /** The events as lines of text for people. The wording may change. */
  @Override
  String toString();
}
