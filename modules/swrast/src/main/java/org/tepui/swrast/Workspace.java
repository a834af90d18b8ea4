package org.tepui.swrast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.swrast.geometry.Assembler;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.raster.TileRenderer;

/** The scratch memory of a thread at work. Those that are idle are kept for the next. */
final class Workspace implements AutoCloseable {
  private static final int MOST_IDLE = 2 * Runtime.getRuntime().availableProcessors() + 16;
  private static final List<Workspace> IDLE = new ArrayList<>(MOST_IDLE);

  /** Which of its crew's threads has it; the caller's is 0. */
  int seat;

  private final Lanes lanes = new Lanes();
  private @Nullable Assembler assembler;
  private @Nullable TileRenderer tileRenderer;

  private int @Nullable [] twoTiles;

  private Workspace() {}

  /** Prefers the one that this seat had last, which its core may still have in the cache. */
  static Workspace borrow(Device.Simd simd, int seat) {
    Workspace workspace = takeIdle(seat);
    workspace = workspace != null ? workspace : new Workspace();
    workspace.seat = seat;
    workspace.lanes.simd = simd;
    return workspace;
  }

  private static @Nullable Workspace takeIdle(int seat) {
    synchronized (IDLE) {
      for (int i = IDLE.size() - 1; i >= 0; i--) {
        if (IDLE.get(i).seat == seat) {
          return IDLE.remove(i);
        }
      }
      return null;
    }
  }

  Assembler assembler() {
    if (assembler == null) {
      assembler = new Assembler(lanes);
    }
    return assembler;
  }

  TileRenderer tileRenderer() {
    if (tileRenderer == null) {
      tileRenderer = new TileRenderer(lanes);
    }
    return tileRenderer;
  }

  /** Room for the pixels of two tiles. */
  int[] twoTiles() {
    if (twoTiles == null) {
      twoTiles = new int[2 * Tile.PIXELS];
    }
    return twoTiles;
  }

  /** Drops whatever a failed task may have left half done. */
  void forgetWork() {
    assembler = null;
    tileRenderer = null;
  }

  /** Gives it back, holding on to no image and no scene. */
  @Override
  public void close() {
    if (assembler != null) {
      assembler.release();
    }
    if (tileRenderer != null) {
      tileRenderer.release();
    }
    lanes.release();
    synchronized (IDLE) {
      if (IDLE.size() < MOST_IDLE) {
        IDLE.add(this);
      }
    }
  }
}
