package org.tepui.swrast.raster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Draws tiles of one scene, on one thread. */
public final class TileRenderer {
  private final Layers layers;
  private final FragmentTargets targets;
  private final FragmentBatch batch;
  private final Coverage coverage;

  public TileRenderer(Lanes lanes, Layers layers) {
    this.layers = layers;
    targets = new FragmentTargets(lanes, layers);
    batch = new FragmentBatch(lanes, targets);
    coverage = new Coverage(batch.covered);
  }

  /** Draws all that the bundles hold for a tile, in order. Returns whether they held anything. */
  public boolean draw(List<Bundle> bundles, int column, int row) {
    targets.moveTo(column, row);
    coverage.beginTile(column * Tile.SIZE, row * Tile.SIZE, layers.samples());
    boolean any = false;
    for (int i = 0; i < bundles.size(); i++) {
      Bundle bundle = bundles.get(i);
      if (row >= bundle.firstRow() && row <= bundle.lastRow()) {
        any |= draw(bundle, column, row);
      }
    }
    return any;
  }

  private boolean draw(Bundle bundle, int column, int row) {
    int[] primitives = bundle.primitives;
    int inTile = bundle.firstOfTile(column, row);
    int inRow = bundle.firstOfRow(row);
    int passIndex = -1;
    FragmentPass pass = null;
    while (inTile != inRow) {
      int record;
      if (inTile < inRow) {
        record = bundle.primitive(inTile);
        inTile = bundle.next(inTile);
      } else {
        record = bundle.primitive(inRow);
        inRow = bundle.next(inRow);
        int bounds = primitives[record + PrimitiveLayout.BOUNDS_X];
        if ((bounds & 0xFFFF) >> Tile.SHIFT > column || bounds >> (16 + Tile.SHIFT) < column) {
          continue;
        }
      }
      if (primitives[record + PrimitiveLayout.PASS] != passIndex) {
        passIndex = primitives[record + PrimitiveLayout.PASS];
        pass = begin(bundle.pass(passIndex), bundle, column, row);
      }
      if (pass != null) {
        coverage.add(primitives, record, pass);
        batch.advance(pass);
      }
    }
    batch.finish();
    return passIndex >= 0;
  }

  /** A clear has one primitive, and is done here and now. */
  private @Nullable FragmentPass begin(Pass pass, Bundle bundle, int column, int row) {
    if (pass instanceof Pass.Clearing clearing) {
      batch.finish();
      layers.clear(column, row, clearing.area(), clearing.values());
      return null;
    }
    FragmentPass fragments = (FragmentPass) pass;
    batch.begin(fragments, bundle);
    return fragments;
  }
}
