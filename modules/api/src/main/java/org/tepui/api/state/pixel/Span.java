package org.tepui.api.state.pixel;

/**
 * How a zoom or a blit maps one axis. A destination pixel takes the source pixel under its centre.
 *
 * @param start the first destination pixel
 * @param first the source coordinate of that pixel's centre
 * @param step how far the source coordinate moves with each pixel
 * @param low with {@code high}, the source pixels that exist, from the first to past the last
 */
record Span(int start, int length, double first, double step, int low, int high) {
  /** A range of coordinates, in either direction. */
  record Range(double from, double to) {
    /** Negative if it runs backwards. */
    double size() {
      return to - from;
    }

    double length() {
      return Math.abs(size());
    }
  }

  /**
   * Maps one range onto another, leaving out the pixels that come from beyond the source's size or
   * land outside the clip.
   */
  static Span of(Range source, int sourceSize, Range destination, int clipStart, int clipLength) {
    int low = (int) Math.max(Math.min(source.from, source.to), 0);
    int high = (int) Math.min(Math.max(source.from, source.to), sourceSize);
    double step = source.size() / destination.size();
    double a = destination.from + (low - source.from) * destination.size() / source.size();
    double b = destination.from + (high - source.from) * destination.size() / source.size();
    double start = Math.max(Math.ceil(Math.min(a, b) - 0.5), clipStart);
    double end = Math.min(Math.ceil(Math.max(a, b) - 0.5), (double) clipStart + clipLength);
    if (!(low < high && start < end)) {
      return new Span(0, 0, 0, 1, 0, 1);
    }
    double first = source.from + (start + 0.5 - destination.from) * step;
    return new Span((int) start, (int) (end - start), first, step, low, high);
  }

  /** The source pixel of the i-th destination pixel. A tie goes to the right or to the top. */
  int source(int i) {
    double at = first + i * step;
    return (int) Math.max(low, Math.min(step > 0 ? Math.floor(at) : Math.ceil(at) - 1, high - 1));
  }

  /** The lowest source pixel that is used. */
  int sourceStart() {
    return Math.min(source(0), source(length - 1));
  }

  int sourceLength() {
    return Math.abs(source(length - 1) - source(0)) + 1;
  }
}
