package org.tepui.swrast.raster;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.image.TiledLayer;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Pieces;
import org.tepui.swrast.stage.FragmentStages;
import org.tepui.swrast.stage.RunTable;
import org.tepui.swrast.stage.VertexLayout;

/**
 * Takes the pieces of one pass in one tile through the fragment stages. Every stage sees them in
 * drawing order, so the order within a pixel is kept.
 *
 * <p>Each step is called from one place. C2 copies a callee into every site, and with several sites
 * at each level it spent seconds on this class.
 */
final class FragmentBatch {
  /** Pieces worth a call of a kernel. */
  static final int ENOUGH = 96;

  private static final int MAX_SHADED = 128;

  /** Pieces that have been rasterized and not yet tested. */
  final Pieces covered = new Pieces(ENOUGH + Tile.PIXELS / Lanes.BLOCK + 1);

  /** Pieces that have a slot, and wait for the batch to fill. */
  private final Pieces shaded = new Pieces(MAX_SHADED);

  private final Lanes lanes;
  private final Layers layers;
  private final Slots slots;
  private final int[] run = new int[RunTable.WORDS];
  private int column;
  private int row;

  FragmentBatch(Lanes lanes, Layers layers) {
    this.lanes = lanes;
    this.layers = layers;
    slots = new Slots(lanes.live);
    lanes.tables[PieceTable.RUN.ordinal()] = run;
  }

  void beginTile(int tileColumn, int tileRow) {
    column = tileColumn;
    row = tileRow;
  }

  void begin(FragmentPass pass, Bundle bundle) {
    lanes.tables[PieceTable.PRIMITIVES.ordinal()] = bundle.primitives;
    lanes.tables[PieceTable.VERTICES.ordinal()] = bundle.vertices.words;
    lanes.reserve(pass.registers);
  }

  /** Takes all of {@link #covered}. Unless it is the last of the pass, some may be held back. */
  void run(FragmentPass pass, boolean last) {
    runStages(pass, 0, pass.stages.early(), covered);
    if (pass.stages.early() < pass.kernels.length) {
      int next = 0;
      do {
        next = queueSurvivors(next, pass.stages.inQuads());
        if (last || next < covered.count) {
          runStages(pass, pass.stages.early(), pass.kernels.length, shaded);
          shaded.count = 0;
          slots.clear();
        }
      } while (next < covered.count);
    }
    covered.count = 0;
  }

  /** Gives slots to the covered pieces from {@code first} on. Returns the first that found none. */
  private int queueSurvivors(int first, boolean inQuads) {
    int[] from = covered.words;
    int[] to = shaded.words;
    boolean multisampled = layers.samples() > 1;
    int count = shaded.count;
    int piece = first;
    for (; piece < covered.count && count < MAX_SHADED; piece++) {
      int in = piece * Pieces.WORDS;
      int out = count * Pieces.WORDS;
      int pixels = from[in + Pieces.COVERAGE];
      to[out + Pieces.COVERAGE] = pixels;
      for (int sample = 1; multisampled && sample < Device.SAMPLES; sample++) {
        to[out + Pieces.COVERAGE + sample] = from[in + Pieces.COVERAGE + sample];
        pixels |= from[in + Pieces.COVERAGE + sample];
      }
      if (pixels == 0) {
        continue;
      }
      int needed = inQuads ? wholeQuads(pixels) : pixels;
      int slot = slots.take(needed);
      if (slot == Slots.FULL) {
        break;
      }
      to[out + Pieces.BLOCK] = from[in + Pieces.BLOCK];
      to[out + Pieces.PRIMITIVE] = from[in + Pieces.PRIMITIVE];
      to[out + Pieces.SLOT] = slot;
      to[out + Pieces.SHADED] = needed;
      count++;
    }
    shaded.count = count;
    return piece;
  }

  private static int wholeQuads(int pixels) {
    int pairs = pixels | pixels >> 1;
    return ((pairs | pairs >> 4) & 0x0505) * 0x33;
  }

  private void runStages(FragmentPass pass, int from, int to, Pieces pieces) {
    for (int i = from; i < to && pieces.count > 0; i++) {
      FragmentStages.Stage stage = pass.stages.stages().get(i);
      Kernel.Bound kernel = pass.kernels[i];
      if (kernel == null) {
        pass.count(samplesIn(pieces));
      } else if (stage.role() == FragmentStages.Role.SHADE) {
        kernel.runLanes(lanes, slots.laneCount());
      } else {
        boolean once = stage.role() == FragmentStages.Role.INTERPOLATE;
        for (int sample = 0; sample < (once ? 1 : layers.samples()); sample++) {
          aim(stage, pass.state.multisampled() && !once, sample);
          lanes.coverageWord = once ? Pieces.SHADED : Pieces.COVERAGE + sample;
          kernel.runPieces(lanes, pieces);
        }
      }
    }
  }

  /** Points a stage at one sample of this tile. A buffer is opened only when a stage needs it. */
  private void aim(FragmentStages.Stage stage, boolean multisampled, int sample) {
    run[RunTable.POSITION] = position(column, Samples.position(multisampled, sample, 0));
    run[RunTable.POSITION + 1] = position(row, Samples.position(multisampled, sample, 1));
    run[RunTable.SAMPLE_BIT] = 1 << sample;
    if (stage.role() == FragmentStages.Role.OUTPUT) {
      bind(PieceTable.COLOR, layers.colors().get(stage.target()), sample);
    } else if (stage.role() == FragmentStages.Role.TEST) {
      bind(PieceTable.DEPTH, layers.depth(), sample);
      bind(PieceTable.STENCIL, layers.stencil(), sample);
    }
  }

  private static int position(int tile, int subpixel) {
    return Float.floatToRawIntBits(
        tile * Tile.SIZE + subpixel * (1f / (1 << VertexLayout.SUBPIXEL_BITS)));
  }

  private void bind(PieceTable table, @Nullable TiledLayer layer, int sample) {
    if (layer != null) {
      if (lanes.tables[table.ordinal()] != layer.words()) {
        lanes.tables[table.ordinal()] = layer.words(); // Seldom, as the collector makes it costly.
      }
      lanes.origins[table.ordinal()] = layer.open(column, row) + sample * Tile.PIXELS;
    }
  }

  private int samplesIn(Pieces pieces) {
    int count = 0;
    for (int piece = 0; piece < pieces.count; piece++) {
      for (int sample = 0; sample < layers.samples(); sample++) {
        count += Integer.bitCount(pieces.words[piece * Pieces.WORDS + Pieces.COVERAGE + sample]);
      }
    }
    return count;
  }
}
