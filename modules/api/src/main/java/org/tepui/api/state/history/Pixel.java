package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.format.Words;

/** A place in window coordinates. */
record Pixel(int x, int y) {
  Rect area() {
    return new Rect(x, y, 1, 1);
  }

  boolean isIn(Rect area) {
    return !area.intersect(area()).isEmpty();
  }

  boolean isIn(Targets targets) {
    return x < targets.width() && y < targets.height();
  }

  /** What the targets hold here, by sample. */
  List<Stored> read(Renderer renderer, Targets targets) {
    List<Stored> samples = new ArrayList<>();
    for (int sample = 0; sample < targets.samples(); sample++) {
      List<Integer> colors = new ArrayList<>();
      for (Targets.Color color : targets.colors()) {
        int present = Format.maskOf(color.channels());
        int word = renderer.readSamples(color.surface(), x, y)[sample];
        colors.add(Words.swapRedAndBlue((word & present) | (Words.ALPHA & ~present)));
      }
      Surface depth = targets.depth();
      Surface stencil = targets.stencil();
      samples.add(
          new Stored(
              List.copyOf(colors),
              depth == null
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Words.toDepth(renderer.readSamples(depth, x, y)[sample])),
              stencil == null
                  ? OptionalInt.empty()
                  : OptionalInt.of(
                      renderer.readSamples(stencil, x, y)[sample] >>> Words.STENCIL_SHIFT)));
    }
    return samples;
  }

  @Override
  public String toString() {
    return x + "," + y;
  }
}
