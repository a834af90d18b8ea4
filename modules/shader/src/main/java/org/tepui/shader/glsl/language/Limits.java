package org.tepui.shader.glsl.language;

/** The resources of a context that shaders can see. The state tracker has as many. */
public final class Limits {
  public static final int LIGHTS = 8;
  public static final int CLIP_PLANES = 8;

  /** Those of fixed function. */
  public static final int TEXTURE_UNITS = 8;

  public static final int TEXTURE_COORDS = 8;
  public static final int VERTEX_ATTRIBS = 16;
  public static final int DRAW_BUFFERS = 8;
  public static final int VARYING_FLOATS = 128;

  /** In each stage, like the next. */
  public static final int UNIFORM_COMPONENTS = 16_384;

  public static final int IMAGE_UNITS = 16;
  public static final int COMBINED_IMAGE_UNITS = 2 * IMAGE_UNITS;

  private Limits() {}
}
