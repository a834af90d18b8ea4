package org.tepui.shader.glsl.language;

/**
 * A size beyond which the compiler gives up. Together they bound the time, heap and stack that any
 * source can take, in the compiler and in a renderer.
 */
public enum Ceiling {
  /** Read, or made or moved by macros. A long one counts as several. */
  TOKENS(1_000_000, "tokens, counting macro expansion"),
  TOKEN_LENGTH(32_768, "characters in a name or number"),
  /** Brackets, statements and macro arguments inside one another; each "else if" is a level. */
  NESTING(4000, "levels of nesting"),
  STRUCT_NESTING(64, "nested structures"),
  TYPE_SIZE(65_536, "scalars in a type"),
  FOLDING(4_000_000, "steps of constant folding"),
  OVERLOADS(4_000_000, "comparisons with overloads"),

  // The rest are for each stage of a program, once calls are inlined.

  /** Levels of a function's tree of operations, with those of the functions that it calls. */
  DEPTH(50_000, "levels of operations and calls"),
  LOOP_NESTING(64, "nested loops"),
  /** Each takes a little time or keeps about a dozen bytes, whether or not it leaves code. */
  STEPS(8_000_000, "steps of inlining"),
  OPERATIONS(500_000, "operations after inlining"),
  /** A renderer turns each into hundreds of operations. */
  LOOKUPS(1024, "texture lookups"),
  /** A renderer keeps each for hundreds of lanes, on every thread. */
  FOOTPRINT(16_384, "scalars held at once"),
  /** Those that are sampled have a lower limit, {@link Limits#IMAGE_UNITS}. */
  SAMPLERS(1024, "samplers in active uniforms"),
  /** The name of a structure recurs in that of every field of every element. */
  UNIFORM_NAMES(4_000_000, "characters in the names of active uniforms");

  private final int limit;
  private final String unit;

  Ceiling(int limit, String unit) {
    this.limit = limit;
    this.unit = unit;
  }

  public int limit() {
    return limit;
  }

  public void check(long amount) {
    if (amount > limit) {
      throw new GlslException("", excess(), true);
    }
  }

  public void check(long amount, Position at) {
    if (amount > limit) {
      throw new GlslException(at.where() + ": ", excess(), true);
    }
  }

  /** What the log says of a shader that goes past it. */
  public String excess() {
    return "the shader exceeds the limit of " + limit + " " + unit;
  }
}
