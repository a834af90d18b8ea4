package org.tepui.swrast.kernel;

import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Type;

/** The ports that a kernel's program may use. A piece's outputs change only its covered lanes. */
public final class Ports {
  private Ports() {}

  /**
   * A register, numbered from {@link Lanes#FIRST_PORT}. Floats and words have separate ones. A
   * piece sees the lanes of its slot.
   */
  public record Register(Type type, int number) implements Port {
    @Override
    public boolean equals(Object other) {
      return other instanceof Register that && type == that.type && number == that.number;
    }

    @Override
    public int hashCode() {
      return number * 31 + type.ordinal();
    }

    public static Register at(Type type, int position) {
      return new Register(type, Lanes.FIRST_PORT + position);
    }
  }

  /** What all pieces of a primitive know. */
  public enum Primitive implements Port {
    /** Input: the number in its pieces' words. */
    NUMBER;

    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** The piece's pixels in a table. */
  public record Pixels(PieceTable table) implements Port {
    @Override
    public boolean equals(Object other) {
      return other instanceof Pixels that && table == that.table;
    }

    @Override
    public int hashCode() {
      return table.ordinal();
    }

    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** What each lane of a piece knows of itself. */
  public enum Pixel implements Port {
    /** Input: the column, from the {@linkplain Edges#MIDDLE middle} of the tile. */
    X,
    /** Input: the row, likewise. */
    Y,
    /** Output: whether the pixel stays covered. */
    COVERED;

    @Override
    public Type type() {
      return this == COVERED ? Type.BOOL : Type.INT;
    }
  }
}
