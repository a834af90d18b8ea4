package org.tepui.swrast.raster;

import java.util.List;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Draws tiles of one scene, on one thread. */
public final class TileRenderer {
  private final Layers layers;
  private final FragmentBatch batch;
  private final Coverage coverage;

  /** The next entries of the tile's bin and of its row's, which are merged in drawing order. */
  private int inTile;

  private int inRow;

  public TileRenderer(Lanes lanes, Layers layers) {
    this.layers = layers;
    batch = new FragmentBatch(lanes, layers);
    coverage = new Coverage(batch.covered);
  }

  /** Draws all that the bundles hold for a tile, in order. Returns whether they held anything. */
  public boolean draw(List<Bundle> bundles, int column, int row) {
    batch.beginTile(column, row);
    coverage.beginTile(column * Tile.SIZE, row * Tile.SIZE, layers.samples());
    boolean any = false;
    for (int i = 0; i < bundles.size(); i++) {
      Bundle bundle = bundles.get(i);
      inTile = bundle.firstOfTile(column, row);
      inRow = skipOtherColumns(bundle, bundle.firstOfRow(row), column);
      while (inTile != inRow) {
        drawPass(bundle, column, row);
        any = true;
      }
    }
    return any;
  }

  /** Draws the next primitive and those after it that have the same pass. */
  private void drawPass(Bundle bundle, int column, int row) {
    int index = bundle.primitives[bundle.primitive(Math.min(inTile, inRow)) + PrimitiveLayout.PASS];
    if (bundle.pass(index) instanceof Pass.Clearing clearing) {
      layers.clear(column, row, clearing.area(), clearing.values());
      advance(bundle, column);
      return;
    }
    FragmentPass pass = (FragmentPass) bundle.pass(index);
    batch.begin(pass, bundle);
    boolean more;
    do {
      more = rasterize(bundle, pass, index, column);
      batch.run(pass, !more);
    } while (more);
  }

  /** Adds pieces to the batch until it has enough, which returns true, or the pass ends. */
  private boolean rasterize(Bundle bundle, FragmentPass pass, int passIndex, int column) {
    int[] primitives = bundle.primitives;
    while (inTile != inRow) {
      int record = bundle.primitive(Math.min(inTile, inRow));
      if (primitives[record + PrimitiveLayout.PASS] != passIndex) {
        return false;
      }
      if (batch.covered.count >= FragmentBatch.ENOUGH) {
        return true;
      }
      coverage.add(primitives, record, pass);
      advance(bundle, column);
    }
    return false;
  }

  private void advance(Bundle bundle, int column) {
    if (inTile < inRow) {
      inTile = bundle.next(inTile);
    } else {
      inRow = skipOtherColumns(bundle, bundle.next(inRow), column);
    }
  }

  private static int skipOtherColumns(Bundle bundle, int first, int column) {
    int entry = first;
    while (entry != Bundle.END && !bundle.reaches(entry, column)) {
      entry = bundle.next(entry);
    }
    return entry;
  }
}
