package org.tepui.swrast.stage;

import static org.tepui.swrast.stage.PrimitiveLayout.DEPTH_BIAS;
import static org.tepui.swrast.stage.PrimitiveLayout.DEPTH_FRACTION;

import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.kernel.Ports;
import org.tepui.swrast.texture.Depths;

/** What a kernel over pieces can know of its primitive and its pixels. */
final class PieceView {
  private final Builder b;

  PieceView(Builder b) {
    this.b = b;
  }

  /** A word of the {@link PrimitiveLayout}. */
  Value primitive(Type type, int word) {
    return primitive(type, b.constant(word));
  }

  private Value primitive(Type type, Value word) {
    Value first = b.input(Ports.Primitive.NUMBER).mul(PrimitiveLayout.WORDS);
    return PieceTable.PRIMITIVES.fetch(type, first.add(word));
  }

  /** The number of the sample in hand. */
  Value sample() {
    return PieceTable.RUN.fetch(Type.INT, b.constant(RunTable.SAMPLE));
  }

  /** Window x or y of the pixel's centre. */
  Value position(int axis) {
    Value middle = PieceTable.RUN.fetch(Type.FLOAT, b.constant(RunTable.POSITION + axis));
    return middle.add(inTile(axis).toFloat());
  }

  /** The depth as it is stored, at the sample in hand or at the pixel's centre. */
  Value depth(boolean atSample) {
    Value word = b.constant(PrimitiveLayout.DEPTH);
    Value sum = primitive(Type.INT, atSample ? word.add(1).add(sample()) : word);
    for (int axis = 0; axis < 2; axis++) {
      sum = sum.add(primitive(Type.INT, PrimitiveLayout.DEPTH_SLOPES + axis).mul(inTile(axis)));
    }
    return sum.shr(DEPTH_FRACTION).add(DEPTH_BIAS).max(0).min(Depths.MAX);
  }

  /** The value of the plane of floats that starts at a word of the primitive. */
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
    return inTile(axis).toFloat().sub(primitive(Type.FLOAT, PrimitiveLayout.ORIGIN + axis));
  }

  private Value inTile(int axis) {
    return b.input(axis == 0 ? Ports.Pixel.X : Ports.Pixel.Y);
  }
}
