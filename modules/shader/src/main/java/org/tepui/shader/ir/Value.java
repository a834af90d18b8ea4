package org.tepui.shader.ir;

import java.util.List;

/**
 * The result of an expression, defined once. Its methods add operations to the program that is
 * being built; a literal operand takes this value's type.
 */
public final class Value implements Statement {
  private final Builder builder;
  private final int id;
  private final Expression expression;
  private final Type type;

  Value(Builder builder, int id, Expression expression) {
    this.builder = builder;
    this.id = id;
    this.expression = expression;
    this.type = expression.type();
  }

  public Builder builder() {
    return builder;
  }

  /** A number that is unique in the program, and greater than those of the operands. */
  public int id() {
    return id;
  }

  public Expression expression() {
    return expression;
  }

  public Type type() {
    return type;
  }

  public boolean isConstant() {
    return expression instanceof Expression.Constant;
  }

  /** The word of a constant. */
  public int constantBits() {
    return ((Expression.Constant) expression).bits();
  }

  public Value add(Value other) {
    return builder.apply(Op.ADD, this, other);
  }

  public Value add(double literal) {
    return add(like(literal));
  }

  public Value sub(Value other) {
    return builder.apply(Op.SUB, this, other);
  }

  public Value sub(double literal) {
    return sub(like(literal));
  }

  public Value mul(Value other) {
    return builder.apply(Op.MUL, this, other);
  }

  public Value mul(double literal) {
    return mul(like(literal));
  }

  public Value div(Value other) {
    return builder.apply(Op.DIV, this, other);
  }

  public Value div(double literal) {
    return div(like(literal));
  }

  public Value min(Value other) {
    return builder.apply(Op.MIN, this, other);
  }

  public Value min(double literal) {
    return min(like(literal));
  }

  public Value max(Value other) {
    return builder.apply(Op.MAX, this, other);
  }

  public Value max(double literal) {
    return max(like(literal));
  }

  public Value lt(Value other) {
    return builder.apply(Op.LT, this, other);
  }

  public Value lt(double literal) {
    return lt(like(literal));
  }

  public Value le(Value other) {
    return builder.apply(Op.LE, this, other);
  }

  public Value le(double literal) {
    return le(like(literal));
  }

  public Value eq(Value other) {
    return builder.apply(Op.EQ, this, other);
  }

  public Value eq(double literal) {
    return eq(like(literal));
  }

  public Value ne(Value other) {
    return builder.apply(Op.NE, this, other);
  }

  public Value ne(double literal) {
    return ne(like(literal));
  }

  public Value gt(Value other) {
    return other.lt(this);
  }

  public Value gt(double literal) {
    return gt(like(literal));
  }

  public Value ge(Value other) {
    return other.le(this);
  }

  public Value ge(double literal) {
    return ge(like(literal));
  }

  public Value and(Value other) {
    return builder.apply(Op.AND, this, other);
  }

  public Value and(int literal) {
    return and(builder.constant(literal));
  }

  public Value or(Value other) {
    return builder.apply(Op.OR, this, other);
  }

  public Value or(int literal) {
    return or(builder.constant(literal));
  }

  public Value xor(Value other) {
    return builder.apply(Op.XOR, this, other);
  }

  public Value xor(int literal) {
    return xor(builder.constant(literal));
  }

  public Value shl(Value other) {
    return builder.apply(Op.SHL, this, other);
  }

  public Value shl(int literal) {
    return shl(builder.constant(literal));
  }

  public Value shr(Value other) {
    return builder.apply(Op.SHR, this, other);
  }

  public Value shr(int literal) {
    return shr(builder.constant(literal));
  }

  public Value ushr(Value other) {
    return builder.apply(Op.USHR, this, other);
  }

  public Value ushr(int literal) {
    return ushr(builder.constant(literal));
  }

  public Value neg() {
    return builder.apply(Op.NEG, this);
  }

  public Value abs() {
    return builder.apply(Op.ABS, this);
  }

  public Value sqrt() {
    return builder.apply(Op.SQRT, this);
  }

  public Value not() {
    return builder.apply(Op.NOT, this);
  }

  public Value toFloat() {
    return builder.apply(Op.INT_TO_FLOAT, this);
  }

  public Value bits() {
    return builder.apply(Op.FLOAT_BITS, this);
  }

  public Value asFloat() {
    return builder.apply(Op.BITS_FLOAT, this);
  }

  public Value select(Value ifTrue, Value ifFalse) {
    return builder.apply(Op.SELECT, this, ifTrue, ifFalse);
  }

  /** A constant of this value's numeric type. */
  public Value like(double literal) {
    return type == Type.FLOAT ? builder.constant((float) literal) : builder.constant((int) literal);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }

  /** Ids lie close together, so the multiplier of {@link List#hashCode} gives many collisions. */
  static int hash(int seed, List<Value> values) {
    int hash = seed;
    for (int i = 0; i < values.size(); i++) {
      hash = Integer.rotateLeft(hash * 0x9E3779B9, 15) + values.get(i).id;
    }
    return hash;
  }

  @Override
  public String toString() {
    return "%" + id;
  }
}
