package org.tepui.shader.glsl.language;

/** The resources that shaders have, and the sizes beyond which the compiler gives up. */
public final class Limits {
  public static final int LIGHTS = 8;
  public static final int CLIP_PLANES = 8;
  public static final int TEXTURE_UNITS = 8;
  public static final int TEXTURE_COORDS = 8;
  public static final int VERTEX_ATTRIBS = 16;
  public static final int DRAW_BUFFERS = 8;
  public static final int VARYING_FLOATS = 128;

  /** In each stage, like the next. */
  public static final int UNIFORM_COMPONENTS = 16_384;

  public static final int IMAGE_UNITS = 16;
  public static final int COMBINED_IMAGE_UNITS = 2 * IMAGE_UNITS;

  /** Tokens read, and made or moved by macros. */
  public static final int TOKENS = 1_000_000;

  /** Characters in a name or a number. */
  public static final int TOKEN_LENGTH = 32_768;

  /** Brackets, statements and macro arguments inside one another; each "else if" is a level. */
  public static final int NESTING = 4000;

  /** Levels of a function's tree of operations, with those of the functions that it calls. */
  public static final int DEPTH = 50_000;

  public static final int STRUCT_NESTING = 64;

  /** Loops inside one another once calls are inlined. */
  public static final int LOOP_NESTING = 64;

  /** Scalars in one variable. */
  public static final int VARIABLE_SIZE = 65_536;

  /** Scalars in all of a stage's large arrays. A renderer holds them for hundreds of lanes. */
  public static final int ARRAY_MEMORY = 131_072;

  /** Scalar operations in a stage once calls are inlined. */
  public static final int OPERATIONS = 500_000;

  /** Scalars handled while folding constants, or while inlining. It bounds the time taken. */
  public static final int STEPS = 4_000_000;

  private Limits() {}
}
