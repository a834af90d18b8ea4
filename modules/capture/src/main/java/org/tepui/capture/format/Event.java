package org.tepui.capture.format;

import java.util.Map;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Profile;

/**
 * Something that a program did. Contexts and drawables have numbers from 1, and 0 stands for none.
 */
public interface Event {
  /** The most bytes that one event carries of client memory or of a mapping. */
  int PIECE = 1 << 16;

  /** An event that belongs to a context. */
  interface OfContext extends Event {
    int context();
  }

  /** An event that belongs to a drawable. */
  interface OfDrawable extends Event {
    int drawable();
  }

  record NewDrawable(int drawable, Config config, int width, int height) implements OfDrawable {}

  record Resize(int drawable, int width, int height) implements OfDrawable {}

  record Swap(int drawable) implements OfDrawable {}

  /** The front buffer of a single-buffered drawable was taken to be shown or saved. */
  record Show(int drawable) implements OfDrawable {}

  record CloseDrawable(int drawable) implements OfDrawable {}

  /**
   * A context was made.
   *
   * @param profile what it got
   * @param backend the value of {@code tepui.backend} that did the work
   */
  record NewContext(
      int context,
      int share,
      Profile profile,
      Config config,
      boolean debug,
      boolean lenientGlsl,
      String backend)
      implements OfContext {}

  record MakeCurrent(int context, int draw, int read) implements OfContext {}

  record Release(int context) implements OfContext {}

  /** A front end ended a frame: in the drawable, or in a framebuffer object of the given size. */
  record EndFrame(int context, int framebuffer, int width, int height) implements OfContext {}

  /** The program called a function that the table lacked. */
  record Missing(int context, String function) implements OfContext {}

  record CloseContext(int context) implements OfContext {}

  /** Bytes of an {@link Address.Block}, as the next call found them. */
  record Memory(long block, long offset, byte[] bytes) implements Event {}

  /** Bytes of the mapping of the buffer on a target, which the next call flushes or unmaps. */
  record Mapped(int context, int target, int offset, byte[] bytes) implements OfContext {}

  /** The locations that the next call, a {@code glLinkProgram}, gave to a program's variables. */
  record Linked(int context, Map<String, Integer> attributes, Map<String, Integer> uniforms)
      implements OfContext {}
}
