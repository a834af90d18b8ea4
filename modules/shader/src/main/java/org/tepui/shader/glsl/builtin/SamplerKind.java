package org.tepui.shader.glsl.builtin;

import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.tree.Basic;

/** The sampler types, each with the stem of its functions' names and its number of dimensions. */
public enum SamplerKind {
  // A stem comes before those that it starts with.
  RECTANGLE(Basic.SAMPLER_2D_RECT, "texture2DRect", 2),
  RECTANGLE_SHADOW(Basic.SAMPLER_2D_RECT_SHADOW, "shadow2DRect", 2),
  LINE(Basic.SAMPLER_1D, "texture1D", 1),
  PLANE(Basic.SAMPLER_2D, "texture2D", 2),
  VOLUME(Basic.SAMPLER_3D, "texture3D", 3),
  CUBE(Basic.SAMPLER_CUBE, "textureCube", 3),
  LINE_SHADOW(Basic.SAMPLER_1D_SHADOW, "shadow1D", 1),
  PLANE_SHADOW(Basic.SAMPLER_2D_SHADOW, "shadow2D", 2);

  final Basic type;
  final String stem;
  final int dimensions;

  SamplerKind(Basic type, String stem, int dimensions) {
    this.type = type;
    this.stem = stem;
    this.dimensions = dimensions;
  }

  /** Whether the dialect has this sampler type. */
  public static boolean exists(Basic type, Dialect dialect) {
    return switch (type) {
      case SAMPLER_2D, SAMPLER_CUBE -> true;

      case SAMPLER_2D_RECT, SAMPLER_2D_RECT_SHADOW -> dialect.has(Extension.ARB_texture_rectangle);
      default -> !dialect.isEs();
    };
  }

  boolean isShadow() {
    return stem.startsWith("shadow");
  }

  boolean hasMipmaps() {
    return this != RECTANGLE && this != RECTANGLE_SHADOW;
  }
}
