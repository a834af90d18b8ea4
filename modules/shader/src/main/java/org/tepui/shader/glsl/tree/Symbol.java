package org.tepui.shader.glsl.tree;

import org.jspecify.annotations.Nullable;

/** A variable or parameter, with what the parser learns of it. It is fixed once parsing ends. */
public final class Symbol {
  /** Something declared of a variable, or that the shader's text does with it anywhere. */
  public enum Mark {
    INVARIANT,
    CENTROID,
    USED,
    ASSIGNED,
    /** It is or holds a long array with a subscript that is not constant. */
    ADDRESSED
  }

  /** Arrays of up to this many elements are indexed faster by selecting than through memory. */
  public static final int SHORT_ARRAY = 16;

  private final String name;
  private final Qualifier qualifier;
  private final Precision precision;
  private GlslType type;
  private Expr.@Nullable Constant value;
  private int marks;
  private int usedLength;

  public Symbol(String name, GlslType type, Qualifier qualifier, Precision precision) {
    this.name = name;
    this.type = type;
    this.qualifier = qualifier;
    this.precision = precision;
  }

  public String name() {
    return name;
  }

  public GlslType type() {
    return type;
  }

  public Qualifier qualifier() {
    return qualifier;
  }

  public Precision precision() {
    return precision;
  }

  /** The value of a constant, or the constant initializer of a global. */
  public Expr.@Nullable Constant value() {
    return value;
  }

  public void setValue(Expr.Constant constant) {
    value = constant;
  }

  public boolean is(Mark mark) {
    return (marks & (1 << mark.ordinal())) != 0;
  }

  public void mark(Mark mark) {
    marks |= 1 << mark.ordinal();
  }

  /** How many elements of an array its subscripts can reach. */
  public int usedLength() {
    return usedLength;
  }

  public void useLength(int length) {
    usedLength = Math.max(usedLength, length);
  }

  /** Gives an unsized array its size. */
  public void resize(ArrayType sized) {
    type = sized;
  }

  /** The type, with an unsized array as long as its uses need. */
  public GlslType sizedType() {
    return type instanceof ArrayType array && array.length() == ArrayType.UNSIZED
        ? new ArrayType(array.element(), Math.max(1, usedLength))
        : type;
  }

  @Override
  public String toString() {
    return qualifier + " '" + name + "'";
  }
}
