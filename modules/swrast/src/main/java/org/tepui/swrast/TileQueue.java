package org.tepui.swrast;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.geometry.Bundle;
import org.tepui.swrast.geometry.Job;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.image.TiledLayer;
import org.tepui.swrast.raster.Layers;
import org.tepui.swrast.raster.TileRenderer;

/** Hands out the tiles of a scene whose geometry is done. Each is drawn whole by one thread. */
final class TileQueue {
  private final Layers layers;
  private final List<Bundle> bundles = new ArrayList<>();

  /** Layers that will be sampled again, so a tile is best converted while it is in the cache. */
  private final List<TiledLayer> published = new ArrayList<>();

  private final int columns;
  private final int end;
  private final AtomicInteger next;

  TileQueue(Targets targets, List<Job> jobs, Predicate<Image> beingSampled) {
    layers = Layers.of(targets);
    int firstRow = Tile.count(targets.height());
    int lastRow = -1;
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
    columns = Tile.count(targets.width());
    next = new AtomicInteger(firstRow * columns);
    end = (lastRow + 1) * columns;
  }

  void drawWith(Crew crew) {
    crew.runOnEach(end - next.get(), this::drawTiles);
  }

  private void drawTiles(Workspace workspace) {
    if (next.get() >= end) {
      return;
    }
    TileRenderer renderer = new TileRenderer(workspace.lanes, layers);
    for (int tile = next.getAndIncrement(); tile < end; tile = next.getAndIncrement()) {
      if (renderer.draw(bundles, tile % columns, tile / columns)) {
        for (int i = 0; i < published.size(); i++) {
          published.get(i).publish(tile % columns, tile / columns);
        }
      }
    }
  }
}
