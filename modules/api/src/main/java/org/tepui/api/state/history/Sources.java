package org.tepui.api.state.history;

import java.util.List;
import java.util.function.IntFunction;
import org.tepui.api.state.frame.Witness;

/** Leads from the pieces of merged draws back to the program's own draws and primitives. */
final class Sources {
  private final List<Witness.Source> sources;
  private final long firstDraw;

  /** The number of the first piece of each source, and last the total. */
  private final long[] starts;

  private long taken;

  Sources(List<Witness.Source> sources, long firstDraw) {
    this.sources = sources;
    this.firstDraw = firstDraw;
    starts = new long[sources.size() + 1];
    for (int i = 0; i < sources.size(); i++) {
      starts[i + 1] =
          starts[i] + Pieces.count(sources.get(i).topology(), sources.get(i).vertices());
    }
  }

  /** Whether all pieces have been drawn. */
  boolean isEmpty() {
    return taken >= starts[sources.size()];
  }

  /** Gives the next pieces to one draw of the renderer, and returns the cause of each. */
  IntFunction<Cause> take(int pieces, int framebuffer) {
    long first = taken;
    taken += pieces;
    return piece -> causeOf(first + piece, framebuffer);
  }

  private Cause causeOf(long piece, int framebuffer) {
    int index = 0;
    while (starts[index + 1] <= piece) {
      index++;
    }
    Witness.Source source = sources.get(index);
    int size = Pieces.perPrimitive(source.topology(), source.vertices());
    int primitive = (int) (piece - starts[index]) / size;
    return new Cause(source.origin(), firstDraw + index, framebuffer, source.topology(), primitive);
  }
}
