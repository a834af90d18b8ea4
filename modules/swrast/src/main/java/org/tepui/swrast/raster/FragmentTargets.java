package org.tepui.swrast.raster;

import org.jspecify.annotations.Nullable;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.image.TiledLayer;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.kernel.PieceTable;

/**
 * Points the kernels at one tile of the targets. A buffer is opened when a stage first needs it.
 */
final class FragmentTargets {
  private final Lanes lanes;
  private final Layers layers;

  /** For each of the tables of pixels, where the tile's first sample starts. */
  private final int[] origins = new int[PieceTable.values().length];

  private int column;
  private int row;

  FragmentTargets(Lanes lanes, Layers layers) {
    this.lanes = lanes;
    this.layers = layers;
  }

  void moveTo(int tileColumn, int tileRow) {
    column = tileColumn;
    row = tileRow;
  }

  int samples() {
    return layers.samples();
  }

  /** The tile's least x or y. */
  int corner(int axis) {
    return (axis == 0 ? column : row) * Tile.SIZE;
  }

  void bindDepthAndStencil() {
    bind(PieceTable.DEPTH, layers.depth());
    bind(PieceTable.STENCIL, layers.stencil());
  }

  void bindColor(int target) {
    bind(PieceTable.COLOR, layers.colors().get(target));
  }

  void selectSample(int sample) {
    for (int table = PieceTable.DEPTH.ordinal(); table < origins.length; table++) {
      lanes.origins[table] = origins[table] + sample * Tile.PIXELS;
    }
  }

  private void bind(PieceTable table, @Nullable TiledLayer layer) {
    if (layer != null) {
      lanes.tables[table.ordinal()] = layer.words();
      origins[table.ordinal()] = layer.open(column, row);
    }
  }
}
