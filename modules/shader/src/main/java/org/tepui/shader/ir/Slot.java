package org.tepui.shader.ir;

/**
 * One scalar input or output of a shader stage. A fragment input reads the vertex output with the
 * same slot, or zero where there is none.
 */
public record Slot(Kind kind, int index) implements Port {
  /** What a slot carries. Vectors take four consecutive indices each. */
  public enum Kind {
    /** Vertex input: component {@code index % 4} of array {@code index / 4}. */
    ATTRIBUTE,
    /** Vertex output: clip coordinates. */
    POSITION,
    /** Vertex output: what the user's clip planes are applied to; the position if absent. */
    CLIP_VERTEX,
    /** Vertex output: size in pixels; the rasterizer state's size if absent. */
    POINT_SIZE,
    /** Varying: primary (0 to 3) and secondary (4 to 7) colour, clamped by the renderer. */
    COLOR,
    /** Vertex output: what {@link #COLOR} reads on back faces when colours are two-sided. */
    BACK_COLOR,
    /** Varying: component {@code index % 4} of texture coordinate set {@code index / 4}. */
    TEX_COORD,
    /** Varying: the fog coordinate. */
    FOG_COORD,
    /** Varying: declared by a shader, and numbered by the linker. */
    VARYING,
    /** Fragment input: window x, y, z and 1/w. */
    FRAG_COORD,
    /** Fragment input, a boolean. */
    FRONT_FACING,
    /** Fragment input: s and t across a point. */
    POINT_COORD,
    /**
     * Fragment output: component {@code index % 4} of colour {@code index / 4}. If a program writes
     * only colour 0, every buffer gets it.
     */
    FRAG_COLOR,
    /** Fragment output: replaces the interpolated depth. */
    FRAG_DEPTH,
    /** Fragment output, an integer: replaces the stencil reference. */
    FRAG_STENCIL,
    /** Fragment output, a boolean: true drops the fragment. */
    DISCARD;

    public Slot at(int index) {
      return new Slot(this, index);
    }
  }

  @Override
  public Type type() {
    return switch (kind) {
      case FRONT_FACING, DISCARD -> Type.BOOL;
      case FRAG_STENCIL -> Type.INT;
      default -> Type.FLOAT;
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slot slot && kind == slot.kind && index == slot.index;
  }

  @Override
  public int hashCode() {
    return index * 31 + kind.ordinal();
  }
}
