package org.tepui.shader.glsl.builtin;

import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Operation;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The ways in which a constructor fills its result. An implicit conversion is the first. */
public enum Constructor implements Operation {
  /** Takes the operands' scalars in order. */
  IN_ORDER,
  /** Repeats one scalar. */
  REPEAT,
  /** Puts one scalar on a matrix's diagonal. */
  DIAGONAL,
  /** Lays one matrix over the identity. */
  RESIZE;

  private static final int FLOAT_TO_INT_COST = 16;

  @Override
  public Value[] evaluate(Expr.Apply use, Value[][] operands) {
    Value[] result = new Value[use.type().size()];
    if (this == IN_ORDER) {
      int filled = 0;
      for (Value[] operand : operands) {
        int taken = Math.min(operand.length, result.length - filled);
        System.arraycopy(operand, 0, result, filled, taken);
        filled += taken;
      }
    } else {
      for (int i = 0; i < result.length; i++) {
        result[i] = this == REPEAT ? operands[0][0] : matrixEntry(use, operands[0], i);
      }
    }
    return convert(result, use.type());
  }

  private Value matrixEntry(Expr.Apply use, Value[] source, int index) {
    int rows = ((Basic) use.type()).rows();
    int row = index % rows;
    int column = index / rows;
    Builder builder = source[0].builder();
    if (this == DIAGONAL) {
      return row == column ? source[0] : builder.constant(0f);
    }
    Basic from = use.basic(0);
    return row < from.rows() && column < from.columns()
        ? source[column * from.rows() + row]
        : builder.constant(row == column ? 1f : 0f);
  }

  /** Converts each scalar to the kind that {@code type} has in its place. */
  public static Value[] convert(Value[] values, GlslType type) {
    Value[] result = new Value[values.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = convert(values[i], type.basicAt(i).scalar());
    }
    return result;
  }

  private static Value convert(Value value, Type to) {
    if (value.type() == to) {
      return value;
    }
    if (to == Type.BOOL) {
      return value.ne(0);
    }
    if (value.type() == Type.BOOL) {
      Value zero = value.builder().constant(to, 0);
      return value.select(zero.like(1), zero);
    }
    return to == Type.FLOAT ? value.toFloat() : Functions.toInt(value);
  }

  @Override
  public int cost(Expr.Apply use) {
    boolean truncates =
        use.type() instanceof Basic result
            && result.scalar() == Type.INT
            && use.basic(0).scalar() == Type.FLOAT;
    return truncates ? FLOAT_TO_INT_COST * use.type().size() : 0;
  }
}
