package org.tepui.swrast.raster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.swrast.image.SoftImage;
import org.tepui.swrast.image.TiledLayer;
import org.tepui.swrast.texture.Depths;

/** The storage behind {@link Targets}. Depth and stencil may be the same layer. */
public record Layers(
    int samples,
    List<TiledLayer> colors,
    List<Integer> channels,
    @Nullable TiledLayer depth,
    @Nullable TiledLayer stencil) {
  static final Layers NONE = new Layers(1, List.of(), List.of(), null, null);

  public static Layers of(Targets targets) {
    List<TiledLayer> colors = new ArrayList<>();
    List<Integer> channels = new ArrayList<>();
    for (Targets.Color color : targets.colors()) {
      colors.add(tilesOf(color.surface()));
      channels.add(color.channels());
    }
    Surface depth = targets.depth();
    Surface stencil = targets.stencil();
    return new Layers(
        targets.samples(),
        colors,
        channels,
        depth == null ? null : tilesOf(depth),
        stencil == null ? null : tilesOf(stencil));
  }

  private static TiledLayer tilesOf(Surface surface) {
    return ((SoftImage) surface.image()).tiles(surface.layer());
  }

  /** Each layer once. */
  public List<TiledLayer> all() {
    List<TiledLayer> all = new ArrayList<>(colors);
    if (depth != null) {
      all.add(depth);
    }
    if (stencil != null && stencil != depth) {
      all.add(stencil);
    }
    return all;
  }

  void clear(int column, int row, Rect area, Clear values) {
    for (int i = 0; i < colors.size(); i++) {
      int mask = Format.maskOf(values.colorMask() & channels.get(i));
      clear(colors.get(i), column, row, area, values.color(), mask);
    }
    int word = values.depth() | values.stencil() << 24;
    int depthMask = values.writeDepth() ? Depths.MAX : 0;
    int stencilMask = values.stencilMask() << 24;
    if (depth == stencil) {
      clear(depth, column, row, area, word, depthMask | stencilMask);
    } else {
      clear(depth, column, row, area, word, depthMask);
      clear(stencil, column, row, area, word, stencilMask);
    }
  }

  private static void clear(
      @Nullable TiledLayer layer, int column, int row, Rect area, int word, int mask) {
    if (layer != null && mask != 0) {
      layer.clear(column, row, area, word, mask);
    }
  }
}
