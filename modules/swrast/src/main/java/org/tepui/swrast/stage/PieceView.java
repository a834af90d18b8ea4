package org.tepui.swrast.stage;

import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Ports;

/** What a kernel over pieces can know of its primitive and its pixels. */
final class PieceView {
  private final Builder b;

  PieceView(Builder b) {
    this.b = b;
  }

  /** A word of the {@link PrimitiveLayout}. */
  Value primitive(Type type, int word) {
    return PieceTable.PRIMITIVES.fetch(type, b.input(Ports.Primitive.RECORD).add(word));
  }

  /** Window x or y. */
  Value position(int axis) {
    return tilePosition(axis).add(inTile(axis));
  }

  /** The value of the plane that starts at a word of the primitive. */
  Value plane(int word) {
    return primitive(Type.FLOAT, word).add(slopes(word + 1));
  }

  /** The value of a plane that is zero at the origin. */
  Value slopes(int word) {
    return primitive(Type.FLOAT, word)
        .mul(fromOrigin(0))
        .add(primitive(Type.FLOAT, word + 1).mul(fromOrigin(1)));
  }

  /** Exact, since both positions are multiples of 1/256. */
  private Value fromOrigin(int axis) {
    return tilePosition(axis)
        .sub(primitive(Type.FLOAT, PrimitiveLayout.ORIGIN + axis))
        .add(inTile(axis));
  }

  private Value tilePosition(int axis) {
    return PieceTable.RUN.fetch(Type.FLOAT, b.constant(RunTable.POSITION + axis));
  }

  private Value inTile(int axis) {
    return b.input(axis == 0 ? Ports.Pixel.X : Ports.Pixel.Y);
  }
}
