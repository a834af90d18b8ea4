package org.tepui.shader.glsl.parse;

import java.util.Arrays;
import java.util.List;
import org.tepui.shader.glsl.builtin.Constructor;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Operation;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Value;

/** Makes operations and conversions, as constants where their operands are. */
final class Folder {
  private final Dialect dialect;

  private final Budget steps = new Budget(Ceiling.FOLDING);

  Folder(Dialect dialect) {
    this.dialect = dialect;
  }

  Expr apply(GlslType type, Operation operation, List<Expr> operands) {
    Expr.Apply use = new Expr.Apply(type, operation, operands);
    for (Expr operand : operands) {
      if (!(operand instanceof Expr.Constant)) {
        return use;
      }
    }
    // A builder keeps all that it makes, so each fold has its own.
    Builder scratch = new Builder(steps, steps);
    Value[][] values = new Value[operands.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = ((Expr.Constant) operands.get(i)).values(scratch);
    }
    Value[] results = operation.evaluate(use, values);
    int[] words = new int[results.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = results[i].constantBits();
    }
    return new Expr.Constant(type, words);
  }

  /** Counts the first value of a global, which the linker may have to compare with others. */
  void countInitializer(Expr.Constant value) {
    steps.spend(value.words().length);
  }

  Expr slice(Expr.Constant whole, GlslType type, int offset) {
    steps.spend(type.size());
    return new Expr.Constant(type, Arrays.copyOfRange(whole.words(), offset, offset + type.size()));
  }

  /** Whether a value of one type may stand for another without a constructor. */
  boolean converts(GlslType from, GlslType to) {
    return from.equals(to) || (promotes(from, to) && dialect.allows(Feature.IMPLICIT_CONVERSION));
  }

  static boolean promotes(GlslType from, GlslType to) {
    return from != to && from instanceof Basic basic && basic.promoted() == to;
  }

  /** Converts implicitly. {@code role} names the value if its type does not fit. */
  Expr convert(Expr value, GlslType type, String role, Token at) {
    if (value.type().equals(type)) {
      return value;
    }
    if (!promotes(value.type(), type)) {
      throw at.error(role + " must be " + type + ", not " + value.type());
    }
    dialect.require(Feature.IMPLICIT_CONVERSION, at);
    return apply(type, Constructor.IN_ORDER, List.of(value));
  }
}
