package org.tepui.swrast.stage;

import org.tepui.swrast.kernel.PieceTable;

/** The words of {@link PieceTable#RUN}. */
public final class RunTable {
  /** Floats: the window position of the centre of the tile's middle pixel. */
  public static final int POSITION = 0;

  /** The number of the sample in hand. */
  public static final int SAMPLE = 2;

  public static final int WORDS = 3;

  private RunTable() {}
}
