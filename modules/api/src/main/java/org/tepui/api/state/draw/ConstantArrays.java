package org.tepui.api.state.draw;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.CurrentValues;

/** The current values, as the arrays of attributes that a draw does not supply. */
final class ConstantArrays {
  private final float[] current;
  private final float[] copied = new float[4 * Attributes.COUNT];
  private final @Nullable VertexArray[] arrays = new VertexArray[Attributes.COUNT];

  ConstantArrays(CurrentValues current) {
    this.current = current.all();
  }

  /** An array with stride zero; the same object while the value is the same. */
  VertexArray get(int attribute) {
    int at = 4 * attribute;
    VertexArray array = arrays[attribute];
    if (array == null || !Arrays.equals(current, at, at + 4, copied, at, at + 4)) {
      System.arraycopy(current, at, copied, at, 4);
      array = FloatArrays.constant(current, at);
      arrays[attribute] = array;
    }
    return array;
  }
}
