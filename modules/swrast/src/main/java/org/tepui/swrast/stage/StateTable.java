package org.tepui.swrast.stage;

import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Viewport;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The numbers of a draw's fixed state, as a table that every kernel may fetch from. */
public final class StateTable {
  public static final int TABLE = 1;

  /** Floats for x, y and z: window = normalized * scale + centre. */
  public static final int VIEWPORT_SCALE = 0;

  public static final int VIEWPORT_CENTRE = 3;
  static final int ALPHA_REFERENCE = 6;

  /** Each has the front's value, then the back's. */
  static final int STENCIL_REFERENCE = 7;

  static final int STENCIL_VALUE_MASK = 9;
  static final int STENCIL_WRITE_MASK = 11;
  static final int BLEND_COLOR = 13;
  static final int STIPPLE_PATTERN = 14;
  static final int STIPPLE_FACTOR = 15;
  static final int CLIP_PLANES = 16;

  private StateTable() {}

  public static int[] of(DrawState state) {
    Viewport viewport = state.viewport();
    Rect area = viewport.area();
    FragmentValues values = state.values();
    int[] words = new int[CLIP_PLANES + viewport.clipPlanes().length];
    put(words, VIEWPORT_SCALE, area.width() * 0.5f);
    put(words, VIEWPORT_SCALE + 1, area.height() * 0.5f);
    put(words, VIEWPORT_SCALE + 2, (viewport.far() - viewport.near()) * 0.5f);
    put(words, VIEWPORT_CENTRE, area.x() + area.width() * 0.5f);
    put(words, VIEWPORT_CENTRE + 1, area.y() + area.height() * 0.5f);
    put(words, VIEWPORT_CENTRE + 2, (viewport.far() + viewport.near()) * 0.5f);
    put(words, ALPHA_REFERENCE, values.alphaReference());
    for (int back = 0; back < 2; back++) {
      FragmentValues.Stencil stencil = back == 0 ? values.front() : values.back();
      words[STENCIL_REFERENCE + back] = stencil.reference() & 0xFF;
      words[STENCIL_VALUE_MASK + back] = stencil.valueMask() & 0xFF;
      words[STENCIL_WRITE_MASK + back] = stencil.writeMask() & 0xFF;
    }
    words[BLEND_COLOR] = values.blendColor();
    words[STIPPLE_PATTERN] = state.rasterizer().lines().stipplePattern();
    put(words, STIPPLE_FACTOR, state.rasterizer().lines().stippleFactor());
    for (int i = 0; i < viewport.clipPlanes().length; i++) {
      put(words, CLIP_PLANES + i, viewport.clipPlanes()[i]);
    }
    return words;
  }

  private static void put(int[] words, int index, float value) {
    words[index] = Float.floatToRawIntBits(value);
  }

  static Value fetch(Builder b, Type type, int index) {
    return b.add(new Expression.Fetch(type, TABLE, b.constant(index)));
  }
}
