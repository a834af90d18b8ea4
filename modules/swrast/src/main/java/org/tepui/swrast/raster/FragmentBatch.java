package org.tepui.swrast.raster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.image.TiledLayer;
import org.tepui.swrast.kernel.Edges;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Pieces;
import org.tepui.swrast.stage.FragmentStages;
import org.tepui.swrast.stage.FragmentStages.Role;
import org.tepui.swrast.stage.RunTable;

/**
 * Takes the pieces of one pass in one tile through the fragment stages. Every stage sees them in
 * drawing order, so the order within a pixel is kept.
 *
 * <p>Each step is called from few places. C2 copies a callee into every site, and with several
 * sites at each level it spent seconds on this class.
 */
final class FragmentBatch {
  /** Pieces worth a call of a kernel. A plane has room for these and a tile's worth more. */
  static final int ENOUGH = 192;

  /** Pieces that have been listed and not yet tested. */
  final Pieces covered = new Pieces();

  private final Lanes lanes;
  private final Primitives primitives;
  private final Slots slots;
  private final int[] run = new int[RunTable.WORDS];
  private Layers layers = Layers.NONE;
  private int column;
  private int row;

  FragmentBatch(Lanes lanes, Primitives primitives) {
    this.lanes = lanes;
    this.primitives = primitives;
    slots = new Slots(lanes.live);
  }

  void beginTile(Layers targets, int tileColumn, int tileRow) {
    layers = targets;
    column = tileColumn;
    row = tileRow;
    run[RunTable.POSITION] = middleOf(column);
    run[RunTable.POSITION + 1] = middleOf(row);
    lanes.aim(PieceTable.RUN, run, 0);
    lanes.aim(PieceTable.PRIMITIVES, primitives.words, 0);
    // A failure in the last tile may have left some behind.
    covered.count = 0;
    primitives.count = 0;
    slots.clear();
  }

  private static int middleOf(int tile) {
    return Float.floatToRawIntBits(tile * Tile.SIZE + Edges.MIDDLE + 0.5f);
  }

  void begin(FragmentPass pass, int[] vertices) {
    primitives.multisampled = pass.state.multisampled();
    lanes.aim(PieceTable.VERTICES, vertices, 0);
    lanes.reserve(pass.registers);
  }

  /** Takes all of {@link #covered}. Unless told to finish, it may hold some back to fill lanes. */
  void run(FragmentPass pass, boolean finish) {
    if (layers.samples() > 1) {
      copyToSamples(pass.sampleMask);
    }
    runStages(pass, 0, pass.stages.early(), covered);
    if (pass.stages.early() < pass.kernels.length) {
      int next = 0;
      do {
        next = slots.take(covered, next, layers.samples(), pass.stages.inQuads());
        if (finish || next < covered.count) {
          runStages(pass, pass.stages.early(), pass.kernels.length, slots.pieces);
          slots.clear();
        }
      } while (next < covered.count);
    }
    covered.count = 0;
    if (slots.pieces.count == 0) {
      primitives.count = 0;
    }
  }

  private void copyToSamples(int sampleMask) {
    for (int sample = Device.SAMPLES - 1; sample >= 0; sample--) {
      int kept = (sampleMask >> sample & 1) != 0 ? -1 : ~Pieces.PIXELS;
      for (int i = 0; i < covered.count; i++) {
        covered.words[sample * Pieces.PLANE + i] = covered.words[i] & kept;
      }
    }
  }

  private void runStages(FragmentPass pass, int from, int to, Pieces pieces) {
    for (int i = from; i < to && pieces.count > 0; i++) {
      FragmentStages.Stage stage = pass.stages.stages().get(i);
      Kernel.Bound kernel = pass.kernels[i];
      if (kernel == null) {
        pass.count(samplesIn(pieces));
      } else if (stage.role() == Role.SHADE) {
        kernel.runLanes(lanes, slots.laneCount());
      } else {
        boolean once = stage.role() == Role.INTERPOLATE;
        for (int sample = 0; sample < (once ? 1 : layers.samples()); sample++) {
          aim(stage, sample);
          kernel.runPieces(lanes, pieces, once ? Pieces.SHADED : sample * Pieces.PLANE);
        }
        if (i == 0 && i + 1 < pass.kernels.length && pieces == covered && layers.samples() == 1) {
          dropEmptyPieces();
        }
      }
    }
  }

  /** Without a branch, which would often be guessed wrong. */
  private void dropEmptyPieces() {
    int[] words = covered.words;
    int kept = 0;
    for (int i = 0; i < covered.count; i++) {
      int piece = words[i];
      words[kept & (Pieces.PLANE - 1)] = piece;
      kept += -(piece & Pieces.PIXELS) >>> 31;
    }
    covered.count = kept;
  }

  /** Points a stage at one sample of this tile. A buffer is opened only when a stage needs it. */
  private void aim(FragmentStages.Stage stage, int sample) {
    run[RunTable.SAMPLE] = sample;
    if (stage.role() == Role.OUTPUT) {
      aim(PieceTable.COLOR, layers.colors().get(stage.target()), sample);
    } else if (stage.role() == Role.TEST) {
      int edges = primitives.multisampled ? sample * Primitives.SAMPLE_EDGES : 0;
      lanes.aim(PieceTable.EDGES, primitives.edges, edges);
      Kernel kernel = Objects.requireNonNull(stage.kernel());
      aim(PieceTable.DEPTH, kernel.touches(PieceTable.DEPTH) ? layers.depth() : null, sample);
      aim(PieceTable.STENCIL, kernel.touches(PieceTable.STENCIL) ? layers.stencil() : null, sample);
    }
  }

  private void aim(PieceTable table, @Nullable TiledLayer layer, int sample) {
    if (layer != null) {
      lanes.aim(table, layer.words(), layer.open(column, row) + sample * Tile.PIXELS);
    }
  }

  private int samplesIn(Pieces pieces) {
    int count = 0;
    for (int sample = 0; sample < layers.samples(); sample++) {
      for (int i = 0; i < pieces.count; i++) {
        count += Integer.bitCount(pieces.words[sample * Pieces.PLANE + i] & Pieces.PIXELS);
      }
    }
    return count;
  }
}
