package org.tepui.api.spi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.GLException;
import org.tepui.PixelHistory;

/** A GL context of a backend. One thread uses it at a time. */
public interface BackendContext extends AutoCloseable {
  /** The API and the version that it implements. */
  Profile profile();

  /** Its functions: always the same object, for use while the context is current. */
  EntryPoints entryPoints();

  /**
   * Makes it current on this thread, with drawables of its backend or with none. The first drawable
   * that it ever gets sets the viewport and the scissor box.
   */
  void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read);

  /** Completes its commands and lets another thread make it current. */
  void release();

  /** Marks the end of a frame that no {@link Drawable#swap} ends. */
  void endFrame();

  /** Marks the end of a frame in a framebuffer object that a front end uses as its drawable. */
  default void endFrame(int framebuffer, int width, int height) {
    endFrame();
  }

  /** Reports a call to a function that the table lacks, as a GL error where that is possible. */
  default void reportMissing(String function) {
    LoggerFactory.getLogger("org.tepui.gl").warn("{} is not a function of {}", function, profile());
  }

  /**
   * Starts to record what happens to a pixel, given in window coordinates.
   *
   * @param calls gives the call that is being made; that of a context's first watch serves them all
   */
  default PixelHistory watchPixel(int x, int y, Supplier<CallSite> calls) {
    throw new GLException("pixel history needs the backend swrast or compare");
  }

  @Override
  void close();
}
