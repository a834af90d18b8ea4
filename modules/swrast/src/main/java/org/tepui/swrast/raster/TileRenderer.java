package org.tepui.swrast.raster;

import java.util.List;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.geometry.RecordLayout;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Draws tiles, on one thread. */
public final class TileRenderer {
  private final FragmentBatch batch;
  private final Primitives primitives = new Primitives();
  private final Coverage coverage;

  /** The records of one bundle in the tile, and the position of the next to draw. */
  private int[] queue = new int[256];

  private int queued;
  private int next;

  /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
  @SuppressWarnings("unused")
  private int prefetched;

  public TileRenderer(Lanes lanes) {
    batch = new FragmentBatch(lanes, primitives);
    coverage = new Coverage(batch.covered, primitives);
  }

  /** Draws all that the bundles hold for a tile, in order. Returns whether they held anything. */
  public boolean draw(Layers layers, List<Bundle> bundles, int column, int row) {
    batch.beginTile(layers, column, row);
    primitives.beginTile(column, row);
    coverage.beginTile(column, row);
    boolean any = false;
    for (int i = 0; i < bundles.size(); i++) {
      Bundle bundle = bundles.get(i);
      int bound = bundle.bound(column, row);
      if (bound != 0) {
        queue = queue.length < bound ? new int[2 * bound] : queue;
        queued = bundle.collect(column, row, queue);
        drawQueue(bundle, layers, column, row);
        any |= queued != 0;
      }
    }
    return any;
  }

  private void drawQueue(Bundle bundle, Layers layers, int column, int row) {
    prefetch(bundle.records, bundle.vertices);
    next = 0;
    while (next != queued) {
      Pass pass = bundle.passOf(queue[next]);
      if (pass instanceof Pass.Clearing clearing) {
        layers.clear(column, row, clearing.area(), clearing.values());
        next++;
      } else {
        drawPass(bundle, (FragmentPass) pass);
      }
    }
  }

  /** Lets go of the images. */
  public void release() {
    batch.beginTile(Layers.NONE, 0, 0);
  }

  /** Another core may have written these. Asked for in a tight loop, they arrive all together. */
  private void prefetch(int[] records, int[] vertices) {
    int sum = 0;
    for (int i = 0; i != queued; i++) {
      int at = queue[i] + RecordLayout.VERTICES;
      sum += vertices[records[at]] + vertices[records[at + 1]] + vertices[records[at + 2]];
    }
    prefetched = sum;
  }

  /** Draws the next primitive and those after it that have the same pass. */
  private void drawPass(Bundle bundle, FragmentPass pass) {
    int number = bundle.records[queue[next] + RecordLayout.PASS];
    batch.begin(pass, bundle.vertices);
    boolean more;
    do {
      more = rasterize(bundle.records, bundle.vertices, pass, number);
      batch.run(pass, !more || primitives.count == Primitives.CAPACITY);
    } while (more);
  }

  /** Adds pieces to the batch until it has enough, which returns true, or the pass ends. */
  private boolean rasterize(int[] records, int[] vertices, FragmentPass pass, int number) {
    for (; next != queued; next++) {
      int record = queue[next];
      if (records[record + RecordLayout.PASS] != number) {
        return false;
      }
      if (batch.covered.count >= FragmentBatch.ENOUGH || primitives.count == Primitives.CAPACITY) {
        return true;
      }
      primitives.put(PrimitiveLayout.BACK, records[record + RecordLayout.FLAGS] >> 31);
      if (pass.kind == PrimitiveKind.POLYGON) {
        Setup.triangle(records, record, vertices, pass, primitives);
      } else if (pass.kind == PrimitiveKind.LINE) {
        Setup.line(records, record, vertices, pass, primitives);
      } else {
        Setup.point(records, record, vertices, pass, primitives);
      }
      coverage.add(records, record, pass);
      primitives.count++;
    }
    return false;
  }
}
