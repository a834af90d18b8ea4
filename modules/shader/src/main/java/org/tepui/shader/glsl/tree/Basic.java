package org.tepui.shader.glsl.tree;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Type;

/** A type that the language names with a keyword. */
public enum Basic implements GlslType {
  VOID("void", Type.INT, 0, 0),
  FLOAT("float", Type.FLOAT, 1, 1),
  VEC2("vec2", Type.FLOAT, 1, 2),
  VEC3("vec3", Type.FLOAT, 1, 3),
  VEC4("vec4", Type.FLOAT, 1, 4),
  INT("int", Type.INT, 1, 1),
  IVEC2("ivec2", Type.INT, 1, 2),
  IVEC3("ivec3", Type.INT, 1, 3),
  IVEC4("ivec4", Type.INT, 1, 4),
  BOOL("bool", Type.BOOL, 1, 1),
  BVEC2("bvec2", Type.BOOL, 1, 2),
  BVEC3("bvec3", Type.BOOL, 1, 3),
  BVEC4("bvec4", Type.BOOL, 1, 4),
  MAT2("mat2", Type.FLOAT, 2, 2),
  MAT2X3("mat2x3", Type.FLOAT, 2, 3),
  MAT2X4("mat2x4", Type.FLOAT, 2, 4),
  MAT3X2("mat3x2", Type.FLOAT, 3, 2),
  MAT3("mat3", Type.FLOAT, 3, 3),
  MAT3X4("mat3x4", Type.FLOAT, 3, 4),
  MAT4X2("mat4x2", Type.FLOAT, 4, 2),
  MAT4X3("mat4x3", Type.FLOAT, 4, 3),
  MAT4("mat4", Type.FLOAT, 4, 4),
  SAMPLER_1D("sampler1D"),
  SAMPLER_2D("sampler2D"),
  SAMPLER_3D("sampler3D"),
  SAMPLER_CUBE("samplerCube"),
  SAMPLER_1D_SHADOW("sampler1DShadow"),
  SAMPLER_2D_SHADOW("sampler2DShadow"),
  SAMPLER_2D_RECT("sampler2DRect"),
  SAMPLER_2D_RECT_SHADOW("sampler2DRectShadow");

  private static final Basic[] ALL = values();
  private static final Map<String, Basic> BY_KEYWORD = new HashMap<>();

  static {
    for (Basic type : ALL) {
      BY_KEYWORD.put(type.keyword, type);
    }
    BY_KEYWORD.putAll(Map.of("mat2x2", MAT2, "mat3x3", MAT3, "mat4x4", MAT4));
  }

  private final String keyword;
  private final Type scalar;
  private final int columns;
  private final int rows;

  Basic(String keyword, Type scalar, int columns, int rows) {
    this.keyword = keyword;
    this.scalar = scalar;
    this.columns = columns;
    this.rows = rows;
  }

  Basic(String samplerKeyword) {
    this(samplerKeyword, Type.INT, 1, 1);
  }

  public static @Nullable Basic named(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  /** A scalar or a vector. */
  public static Basic vector(Type scalar, int size) {
    Basic first = scalar == Type.FLOAT ? FLOAT : scalar == Type.INT ? INT : BOOL;
    return ALL[first.ordinal() + size - 1];
  }

  public static Basic matrix(int columns, int rows) {
    return ALL[MAT2.ordinal() + (columns - 2) * 3 + rows - 2];
  }

  public Type scalar() {
    return scalar;
  }

  /** One for all but matrices. */
  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public boolean isSampler() {
    return compareTo(SAMPLER_1D) >= 0;
  }

  /** A scalar, vector or matrix. */
  public boolean isData() {
    return this != VOID && !isSampler();
  }

  public boolean isNumeric() {
    return isData() && scalar != Type.BOOL;
  }

  public boolean isScalar() {
    return isData() && rows == 1;
  }

  public boolean isVector() {
    return columns == 1 && rows > 1;
  }

  public boolean isMatrix() {
    return columns > 1;
  }

  /** The type that this one converts to implicitly, or itself. */
  public Basic promoted() {
    return isData() && scalar == Type.INT ? vector(Type.FLOAT, rows) : this;
  }

  @Override
  public int size() {
    return columns * rows;
  }

  @Override
  public Basic basicAt(int offset) {
    return this;
  }

  @Override
  public boolean hasSampler() {
    return isSampler();
  }

  @Override
  public boolean matches(GlslType other) {
    return this == other;
  }

  @Override
  public String toString() {
    return keyword;
  }
}
