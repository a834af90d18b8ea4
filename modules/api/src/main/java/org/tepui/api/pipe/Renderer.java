package org.tepui.api.pipe;

import java.util.function.Consumer;

/**
 * One stream of rendering commands, used by one thread at a time. Commands take effect in order,
 * though perhaps later; other renderers see their results after {@link #finish}.
 */
public interface Renderer extends AutoCloseable {
  void clear(Targets targets, Rect area, Clear clear);

  /** Draws. Passing the same state objects again, down to their parts, is the cheap case. */
  void draw(DrawState state, Geometry geometry);

  /** Shades, clips and culls like {@link #draw}, but hands each primitive over at once. */
  void trace(DrawState state, Geometry geometry, Consumer<TracedPrimitive> sink);

  /**
   * Copies an area inside a layer to rows of words, bottom row first. Samples are resolved: colours
   * to their mean, depth and stencil to the first.
   */
  void read(Surface from, Rect area, int[] to, int offset, int stride);

  /** The word of each sample of one pixel inside a layer. */
  int[] readSamples(Surface from, int x, int y);

  /** Copies rows of words into an area inside a layer, to every sample. */
  void write(Surface to, Rect area, int[] from, int offset, int stride);

  /**
   * Copies the bits of {@code mask} between areas of one size, which may overlap. The destination
   * has as many samples as the source, and gets each; or it has one, and gets them resolved.
   */
  void copy(Surface from, Rect area, Surface to, int x, int y, int mask);

  /** Completes all commands. */
  void finish();

  /** Sets who is told of trouble that is no error, such as a shader loop that was cut short. */
  void onWarning(Consumer<String> listener);

  @Override
  void close();
}
