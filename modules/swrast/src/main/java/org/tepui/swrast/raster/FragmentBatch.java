package org.tepui.swrast.raster;

import org.jspecify.annotations.Nullable;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Pieces;
import org.tepui.swrast.stage.RunTable;
import org.tepui.swrast.stage.VertexLayout;

/**
 * Takes the pieces of one pass in one tile through the fragment stages. Every stage sees them in
 * drawing order, so the order within a pixel is kept.
 */
final class FragmentBatch {
  /** Pieces worth a call of a kernel. */
  private static final int ENOUGH = 64;

  private static final int MAX_SHADED = 128;

  /** Pieces that have been rasterized and not yet tested. */
  final Pieces covered = new Pieces(ENOUGH + Tile.PIXELS / Lanes.BLOCK + 1);

  /** Pieces that have a slot, and wait for the batch to fill. */
  private final Pieces shaded = new Pieces(MAX_SHADED);

  private final Lanes lanes;
  private final Slots slots;
  private final int[] run = new int[RunTable.WORDS];
  private final FragmentTargets targets;
  private @Nullable FragmentPass pass;
  private long passedSamples;

  FragmentBatch(Lanes lanes, FragmentTargets targets) {
    this.lanes = lanes;
    this.targets = targets;
    slots = new Slots(lanes.live);
    lanes.tables[PieceTable.RUN.ordinal()] = run;
  }

  /** Starts on a pass, after finishing with the one before. */
  void begin(FragmentPass next, Bundle bundle) {
    finish();
    pass = next;
    lanes.tables[PieceTable.PRIMITIVES.ordinal()] = bundle.primitives;
    lanes.tables[PieceTable.VERTICES.ordinal()] = bundle.vertices.words;
    Kernel shading = next.stages.shading();
    if (shading != null) {
      lanes.reserve(shading);
    }
  }

  /** To be called after adding a primitive's pieces to {@link #covered}. */
  void advance(FragmentPass current) {
    if (covered.count >= ENOUGH) {
      test(current);
    }
  }

  void finish() {
    FragmentPass current = pass;
    if (current == null) {
      return;
    }
    test(current);
    shade(current);
    if (current.counter != null) {
      current.counter.add(passedSamples);
    }
    passedSamples = 0;
    pass = null;
  }

  private void test(FragmentPass current) {
    if (covered.count == 0) {
      return;
    }
    runTests(current, current.earlyTests, covered);
    if (current.counter != null && current.stages.countsEarly()) {
      count(covered);
    }
    if (current.shading != null) {
      queueSurvivors(current);
    }
    covered.count = 0;
  }

  private void queueSurvivors(FragmentPass current) {
    int[] from = covered.words;
    int[] to = shaded.words;
    boolean inQuads = current.stages.inQuads();
    boolean multisampled = targets.samples() > 1;
    for (int in = 0; in < covered.count * Pieces.WORDS; in += Pieces.WORDS) {
      int pixels = from[in + Pieces.COVERAGE];
      if (multisampled) {
        pixels |=
            from[in + Pieces.COVERAGE + 1]
                | from[in + Pieces.COVERAGE + 2]
                | from[in + Pieces.COVERAGE + 3];
      }
      if (pixels == 0) {
        continue;
      }
      int needed = inQuads ? wholeQuads(pixels) : pixels;
      int slot = shaded.count < MAX_SHADED ? slots.take(needed) : Slots.FULL;
      if (slot == Slots.FULL) {
        shade(current);
        slot = slots.take(needed);
      }
      int out = shaded.count++ * Pieces.WORDS;
      System.arraycopy(from, in, to, out, Pieces.WORDS);
      to[out + Pieces.SLOT] = slot;
      to[out + Pieces.SHADED] = needed;
    }
  }

  private static int wholeQuads(int pixels) {
    int pairs = pixels | pixels >> 1;
    return ((pairs | pairs >> 4) & 0x0505) * 0x33;
  }

  private void shade(FragmentPass current) {
    if (shaded.count == 0 || current.shading == null) {
      return;
    }
    if (current.interpolation != null) {
      selectSample(false, 0);
      lanes.coverageWord = Pieces.SHADED;
      current.interpolation.runPieces(lanes, shaded);
    }
    current.shading.runLanes(lanes, slots.laneCount());
    if (current.discard != null) {
      runEachSample(current, current.discard, shaded);
    }
    runTests(current, current.lateTests, shaded);
    if (current.counter != null && !current.stages.countsEarly()) {
      count(shaded);
    }
    for (int i = 0; i < current.outputs.length; i++) {
      targets.bindColor(current.state.colors().get(i).target());
      runEachSample(current, current.outputs[i], shaded);
    }
    shaded.count = 0;
    slots.clear();
  }

  private void runTests(FragmentPass current, Kernel.@Nullable Bound tests, Pieces pieces) {
    if (tests != null) {
      targets.bindDepthAndStencil();
      runEachSample(current, tests, pieces);
    }
  }

  private void runEachSample(FragmentPass current, Kernel.Bound kernel, Pieces pieces) {
    for (int sample = 0; sample < targets.samples(); sample++) {
      selectSample(current.state.multisampled(), sample);
      targets.selectSample(sample);
      lanes.coverageWord = Pieces.COVERAGE + sample;
      kernel.runPieces(lanes, pieces);
    }
  }

  private void selectSample(boolean multisampled, int sample) {
    for (int axis = 0; axis < 2; axis++) {
      float inPixel =
          Samples.position(multisampled, sample, axis) * (1f / (1 << VertexLayout.SUBPIXEL_BITS));
      run[RunTable.POSITION + axis] = Float.floatToRawIntBits(targets.corner(axis) + inPixel);
    }
    run[RunTable.SAMPLE_BIT] = 1 << sample;
  }

  private void count(Pieces pieces) {
    for (int piece = 0; piece < pieces.count; piece++) {
      for (int sample = 0; sample < targets.samples(); sample++) {
        passedSamples +=
            Integer.bitCount(pieces.words[piece * Pieces.WORDS + Pieces.COVERAGE + sample]);
      }
    }
  }
}
