package org.tepui.swrast.stage;

import org.tepui.swrast.kernel.PieceTable;

/** The words of {@link PieceTable#RUN}. */
public final class RunTable {
  /** Floats: the window position of the sample in hand, in the tile's first pixel. */
  public static final int POSITION = 0;

  /** The bit of the sample in hand. */
  public static final int SAMPLE_BIT = 2;

  public static final int WORDS = 3;

  private RunTable() {}
}
