package org.tepui.shader.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How a {@link Value} is computed. Equal expressions have equal results, except for loads.
 *
 * <p>The common ones spell out {@code equals} and {@code hashCode}, as a {@link Builder} looks up
 * every one: theirs make fewer calls than a record's own, and hash alike in every run.
 */
public sealed interface Expression {
  Type type();

  default List<Value> operands() {
    return List.of();
  }

  /** The same expression over other operands. */
  default Expression map(UnaryOperator<Value> f) {
    return this;
  }

  static List<Value> mapAll(List<Value> values, UnaryOperator<Value> f) {
    List<Value> mapped = new ArrayList<>(values.size());
    for (Value value : values) {
      mapped.add(f.apply(value));
    }
    return mapped;
  }

  /** A literal, given as its word. */
  record Constant(Type type, int bits) implements Expression {
    @Override
    public boolean equals(Object other) {
      return other instanceof Constant constant && type == constant.type && bits == constant.bits;
    }

    @Override
    public int hashCode() {
      return bits * 31 + type.ordinal();
    }
  }

  /** What a port holds when the program starts. */
  record Input(Port port) implements Expression {
    @Override
    public boolean equals(Object other) {
      return other instanceof Input that && port.equals(that.port);
    }

    @Override
    public int hashCode() {
      return port.hashCode();
    }

    @Override
    public Type type() {
      return port.type();
    }
  }

  /** A primitive operation. */
  record Apply(Op op, List<Value> operands) implements Expression {
    public Type operandType() {
      return operands.get(operands.size() - 1).type();
    }

    @Override
    public Type type() {
      return op.resultType(operandType());
    }

    @Override
    public Expression map(UnaryOperator<Value> f) {
      return new Apply(op, mapAll(operands, f));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Apply apply && op == apply.op && operands.equals(apply.operands);
    }

    @Override
    public int hashCode() {
      return Value.hash(op.ordinal(), operands);
    }
  }

  /**
   * The word at {@code index} of a read-only table, or zero outside it. A boolean is true when its
   * word is not zero. Shaders read only {@link #UNIFORMS}; a renderer may bind more tables.
   */
  record Fetch(Type type, int table, Value index) implements Expression {
    /** The table of a stage's uniforms. */
    public static final int UNIFORMS = 0;

    @Override
    public List<Value> operands() {
      return List.of(index);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Fetch that
          && type == that.type
          && table == that.table
          && index.equals(that.index);
    }

    @Override
    public int hashCode() {
      return index.hashCode() * 31 + table;
    }

    @Override
    public Expression map(UnaryOperator<Value> f) {
      return new Fetch(type, table, f.apply(index));
    }
  }

  /** What an element of a variable holds at this point, or zero outside the variable. */
  record Load(Variable variable, Value index) implements Expression {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public List<Value> operands() {
      return List.of(index);
    }

    @Override
    public Expression map(UnaryOperator<Value> f) {
      return new Load(variable, f.apply(index));
    }
  }

  /** The difference of a float across the fragment's 2x2 quad, in window x or y. */
  record Derivative(Value of, boolean inY) implements Expression {
    @Override
    public Type type() {
      return Type.FLOAT;
    }

    @Override
    public List<Value> operands() {
      return List.of(of);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Derivative that && of.equals(that.of) && inY == that.inY;
    }

    @Override
    public int hashCode() {
      return of.hashCode() * 2 + (inY ? 1 : 0);
    }

    @Override
    public Expression map(UnaryOperator<Value> f) {
      return new Derivative(f.apply(of), inY);
    }
  }

  /** One channel (red is 0) of a texture lookup. */
  record Sample(Lookup lookup, int channel) implements Expression {
    @Override
    public Type type() {
      return Type.FLOAT;
    }

    @Override
    public List<Value> operands() {
      return lookup.operands();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Sample that && lookup.equals(that.lookup) && channel == that.channel;
    }

    @Override
    public int hashCode() {
      return lookup.hashCode() * 4 + channel;
    }

    @Override
    public Expression map(UnaryOperator<Value> f) {
      return new Sample(lookup.map(f), channel);
    }
  }
}
