package org.tepui.swrast.kernel;

import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Type;

/** The ports that a kernel's program may use. */
public final class Ports {
  private Ports() {}

  /**
   * A register, numbered from {@link Lanes#FIRST_PORT}. Floats and words have separate ones. A
   * piece sees the lanes of its slot.
   */
  public record Register(Type type, int number) implements Port {
    public static Register at(Type type, int position) {
      return new Register(type, Lanes.FIRST_PORT + position);
    }
  }

  /** Input: one of the words of {@link Pieces}. */
  public record PieceWord(int word) implements Port {
    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** The piece's pixels in a table. An output must leave uncovered pixels as they were. */
  public record Pixels(PieceTable table) implements Port {
    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** What each lane of a piece knows of itself. */
  public enum Pixel implements Port {
    /** Input: the column in the block, 0 to 3. */
    X,
    /** Input: the row in the block. */
    Y,
    /** Whether the piece covers the pixel. An output may only take coverage away. */
    COVERED;

    @Override
    public Type type() {
      return this == COVERED ? Type.BOOL : Type.FLOAT;
    }
  }
}
