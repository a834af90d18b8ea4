package org.tepui.api.state.current;

import org.tepui.shader.glsl.language.Limits;

/** The numbers of a vertex's attributes. A set of them is a {@code long} with a bit for each. */
public final class Attributes {
  /** Also the first of the generic attributes. */
  public static final int POSITION = 0;

  public static final int NORMAL = Limits.VERTEX_ATTRIBS;
  public static final int COLOR = NORMAL + 1;
  public static final int SECONDARY_COLOR = COLOR + 1;
  public static final int FOG_COORD = SECONDARY_COLOR + 1;

  /** The first set of texture coordinates. */
  public static final int TEX_COORD = FOG_COORD + 1;

  public static final int EDGE_FLAG = TEX_COORD + Limits.TEXTURE_COORDS;
  public static final int COLOR_INDEX = EDGE_FLAG + 1;

  /** The first of the material's, which come last; see {@link MaterialProperty#attribute}. */
  public static final int MATERIAL = COLOR_INDEX + 1;

  public static final int COUNT = MATERIAL + 2 * MaterialProperty.COUNT;

  /** The set of the material's attributes. */
  public static final long MATERIALS = (1L << COUNT) - (1L << MATERIAL);

  private Attributes() {}

  public static boolean contains(long set, int attribute) {
    return (set & (1L << attribute)) != 0;
  }
}
