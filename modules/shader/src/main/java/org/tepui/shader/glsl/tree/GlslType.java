package org.tepui.shader.glsl.tree;

/** The type of a value. Its scalars lie in a row: columns, elements and fields in order. */
public sealed interface GlslType permits Basic, ArrayType, Struct {
  /** The number of scalars. A sampler is one. */
  int size();

  /** The basic type that holds the scalar at {@code offset}. */
  Basic basicAt(int offset);

  boolean hasSampler();

  /** Whether declarations in two shaders agree. Within a shader, types are simply equal or not. */
  boolean matches(GlslType other);
}
