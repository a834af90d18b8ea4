package org.tepui.api.state.pixel;

import org.tepui.api.pipe.Rect;
import org.tepui.api.state.format.Scratch;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.pixel.Span.Range;

/** A clipped mapping from a rectangle of pixels to another. */
record Stretch(Span x, Span y) {
  /** Maps ranges within a source of some bounds onto ranges within a clip. */
  static Stretch of(Range fromX, Range fromY, Rect bounds, Range toX, Range toY, Rect clip) {
    return new Stretch(
        Span.of(fromX, bounds.width(), toX, clip.x(), clip.width()),
        Span.of(fromY, bounds.height(), toY, clip.y(), clip.height()));
  }

  /** Moves an area so that it starts at x, y. */
  static Stretch shift(Rect area, int x, int y) {
    return new Stretch(
        new Span(x, area.width(), area.x() + 0.5, 1, area.x(), area.x() + area.width()),
        new Span(y, area.height(), area.y() + 0.5, 1, area.y(), area.y() + area.height()));
  }

  boolean isEmpty() {
    return destination().isEmpty();
  }

  /** Whether it only moves pixels. */
  boolean isShift() {
    return x.step() == 1 && y.step() == 1;
  }

  /** Whether it changes the size, rather than only moving and mirroring. */
  boolean scales() {
    return Math.abs(x.step()) != 1 || Math.abs(y.step()) != 1;
  }

  Rect destination() {
    return new Rect(x.start(), y.start(), x.length(), y.length());
  }

  /** The source pixels that are used. */
  Rect source() {
    return new Rect(x.sourceStart(), y.sourceStart(), x.sourceLength(), y.sourceLength());
  }

  /** The pixels of the destination, from those of the source. */
  Texels apply(Texels from, Scratch room) {
    if (isShift()) {
      return from;
    }
    Rect source = source();
    Texels to = room.texels(x.length(), y.length());
    int[] columns = new int[to.width()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = x.source(i) - source.x();
    }
    int[] in = from.words();
    int[] out = to.words();
    for (int row = 0, at = 0; row < to.height(); row++, at += to.width()) {
      int start = from.offset(y.source(row) - source.y(), 0);
      if (x.step() == 1) {
        System.arraycopy(in, start, out, at, to.width());
      } else if (row > 0 && y.source(row) == y.source(row - 1)) {
        System.arraycopy(out, at - to.width(), out, at, to.width());
      } else {
        for (int i = 0; i < columns.length; i++) {
          out[at + i] = in[start + columns[i]];
        }
      }
    }
    return to;
  }
}
