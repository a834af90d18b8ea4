package org.tepui.shader.glsl.tree;

import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Position;

/** An array. Its elements are not arrays. */
public record ArrayType(GlslType element, int length) implements GlslType {
  /** The length of an array that is sized later, by its uses or another declaration. */
  public static final int UNSIZED = 0;

  /** An array of a length that a shader states. */
  public static ArrayType of(GlslType element, int length, Position at) {
    if (length <= 0) {
      throw at.error("the size of an array must be positive, not " + length);
    }
    Ceiling.TYPE_SIZE.check((long) length * element.size(), at);
    return new ArrayType(element, length);
  }

  public static boolean isUnsized(GlslType type) {
    return type instanceof ArrayType array && array.length == UNSIZED;
  }

  @Override
  public int size() {
    return element.size() * length;
  }

  @Override
  public Basic basicAt(int offset) {
    return element.basicAt(offset % element.size());
  }

  @Override
  public boolean hasSampler() {
    return element.hasSampler();
  }

  @Override
  public boolean matches(GlslType other) {
    return other instanceof ArrayType array
        && length == array.length
        && element.matches(array.element);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ArrayType array
        && length == array.length
        && element.equals(array.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode() * 31 + length;
  }

  @Override
  public String toString() {
    return element + (length == UNSIZED ? "[]" : "[" + length + "]");
  }
}
