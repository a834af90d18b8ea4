package org.tepui.api.state.frame;

/** The limits that several topics depend on. */
public final class Limits {
  /** Texture coordinate sets, and fixed-function texture units. */
  public static final int TEXTURE_COORDS = 8;

  /** Texture image units of one shader stage. */
  public static final int STAGE_TEXTURES = 16;

  public static final int COMBINED_TEXTURES = 2 * STAGE_TEXTURES;
  public static final int VERTEX_ATTRIBS = 16;
  public static final int DRAW_BUFFERS = 8;
  public static final int LIGHTS = 8;
  public static final int CLIP_PLANES = 8;

  private Limits() {}
}
