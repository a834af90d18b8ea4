package org.tepui.swrast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.geometry.Job;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.image.TiledLayer;
import org.tepui.swrast.raster.Layers;

/** The tiles of a scene whose geometry is done. Each is drawn whole by one thread. */
final class TileQueue {
  private final Layers layers;
  private final List<Bundle> bundles = new ArrayList<>();

  /** Layers that will be sampled again, so a tile is best converted while it is in the cache. */
  private final List<TiledLayer> published = new ArrayList<>();

  private final int columns;
  private final int rows;
  private int firstRow;
  private int lastRow = -1;

  TileQueue(Targets targets, List<Job> jobs, Predicate<Image> beingSampled) {
    layers = Layers.of(targets);
    columns = Tile.count(targets.width());
    rows = Tile.count(targets.height());
    firstRow = rows;
    for (Job job : jobs) {
      bundles.add(job.bundle());
      firstRow = Math.min(firstRow, job.bundle().firstRow());
      lastRow = Math.max(lastRow, job.bundle().lastRow());
    }
    for (TiledLayer layer : layers.all()) {
      if (layer.isSampled() && !beingSampled.test(layer.image())) {
        published.add(layer);
      }
    }
  }

  void drawWith(Crew crew) {
    int from = firstRow * columns;
    int to = (lastRow + 1) * columns;
    Bands.run(crew, to - from, rows * columns, from, to, this::draw);
  }

  private void draw(Workspace workspace, int tile) {
    if (workspace.tileRenderer().draw(layers, bundles, tile % columns, tile / columns)) {
      for (int i = 0; i < published.size(); i++) {
        published.get(i).publish(tile % columns, tile / columns);
      }
    }
  }
}
