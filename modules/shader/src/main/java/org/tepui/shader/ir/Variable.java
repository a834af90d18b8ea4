package org.tepui.shader.ir;

/**
 * Mutable storage of {@code length} scalars in each lane, all zero at the start. It carries values
 * round a loop or out of a guard, and holds arrays that are indexed dynamically.
 */
public final class Variable {
  private final Type type;
  private final int length;

  public Variable(Type type, int length) {
    this.type = type;
    this.length = length;
  }

  public Type type() {
    return type;
  }

  public int length() {
    return length;
  }
}
