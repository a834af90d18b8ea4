package org.tepui.swrast.stage;

import java.util.List;
import org.tepui.shader.ir.Slot;

/**
 * The words of a shaded vertex. After the fixed ones come the point size, the distances from the
 * user's clip planes, the varyings, and the back colours, each only if the draw has them. All from
 * {@link #Z} on are floats.
 */
public record VertexLayout(
    boolean hasPointSize, int clipPlanes, List<Slot> varyings, boolean twoSided) {
  /** Which of the planes below the vertex is outside of. */
  public static final int OUTSIDE = 0;

  /** Window coordinates with {@link #SUBPIXEL_BITS}, valid if not {@link #BEYOND_GUARD}. */
  public static final int X = 1;

  public static final int Y = 2;
  public static final int Z = 3;
  public static final int INVERSE_W = 4;

  /** Clip coordinates. Clipping interpolates every word from here on. */
  public static final int CLIP = 5;

  public static final int POINT_SIZE = 9;

  /** Bits 0 to 5 are the view volume's planes, -x, +x, -y, +y, -z, +z; then come the user's. */
  public static final int VIEW_SIDES = 0xF;

  public static final int FIRST_USER_PLANE = 6;
  public static final int BEYOND_GUARD = 1 << 30;
  public static final int NOT_FINITE = 1 << 31;

  public static final int SUBPIXEL_BITS = 8;
  public static final int PIXEL = 1 << SUBPIXEL_BITS;
  public static final int HALF = PIXEL / 2;

  /**
   * Polygons are cut only where they pass this many pixels from the origin. Coordinates then take
   * 22 bits and a sign, their differences 23, and an edge function 47.
   */
  public static final int GUARD = 16000;

  public int firstDistance() {
    return POINT_SIZE + (hasPointSize ? 1 : 0);
  }

  /** The word of one of the {@link #varyings}. Colours come first among them. */
  public int wordOf(Slot varying) {
    return firstDistance() + clipPlanes + varyings.indexOf(varying);
  }

  /** How far a back colour lies after its front colour. */
  public int backDistance() {
    return twoSided ? varyings.size() : 0;
  }

  public int words() {
    int colors = 0;
    while (twoSided && colors < varyings.size() && varyings.get(colors).kind() == Slot.Kind.COLOR) {
      colors++;
    }
    return firstDistance() + clipPlanes + varyings.size() + colors;
  }
}
