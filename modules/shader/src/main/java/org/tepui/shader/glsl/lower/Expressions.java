package org.tepui.shader.glsl.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.Constructor;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Value;

/** Lowers expressions to their scalars. */
final class Expressions {
  /** Lowers a function's body once its parameters are bound, and gives its result. */
  interface Inliner {
    Value[] inline(Function function);
  }

  private final Machine machine;
  private final Inliner inliner;

  Expressions(Machine machine, Inliner inliner) {
    this.machine = machine;
    this.inliner = inliner;
  }

  Value condition(Expr expression) {
    return evaluate(expression)[0];
  }

  Value[] evaluate(Expr expression) {
    machine.enter(expression.type().size());
    Value[] values = dispatch(expression);
    machine.leave();
    return values;
  }

  private Value[] dispatch(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return constant.values(machine.builder);
    } else if (expression instanceof Expr.Apply use) {
      return use.operation().evaluate(use, evaluateAll(use.operands()));
    } else if (expression instanceof Expr.Assign assign) {
      Place target = place(assign.target());
      Value[] value = evaluate(assign.value());
      target.write(value);
      return value;
    } else if (expression instanceof Expr.Update update) {
      return update(update);
    } else if (expression instanceof Expr.Choice choice) {
      return choose(choice);
    } else if (expression instanceof Expr.Sequence sequence) {
      Value[][] values = evaluateAll(sequence.steps());
      return values[values.length - 1];
    } else if (expression instanceof Expr.Call call) {
      return call(machine.definitions.of(call.function()), call.arguments());
    } else if (expression instanceof Expr.Sample sample) {
      return machine.samplers.sample(sample, evaluateAll(sample.arguments()));
    }
    return place(expression).read();
  }

  private Value[][] evaluateAll(List<Expr> expressions) {
    Value[][] values = new Value[expressions.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(expressions.get(i));
    }
    return values;
  }

  private Place place(Expr expression) {
    if (expression instanceof Expr.Read read) {
      return machine.variables.of(read.symbol());
    } else if (expression instanceof Expr.Constant constant) {
      return Place.whole(machine.uniforms.constant(constant), constant.type());
    } else if (expression instanceof Expr.Part part) {
      machine.enter(0);
      Place place = select(place(part.base()), part);
      machine.leave();
      return place;
    }
    return machine.variables.temporary(expression.type(), evaluate(expression));
  }

  private Place select(Place base, Expr.Part part) {
    if (part instanceof Expr.Member member) {
      return base.member(part.type(), member.offset());
    } else if (part instanceof Expr.Swizzle swizzle) {
      return base.components(part.type(), swizzle.components());
    }
    return base.element(part.type(), evaluate(((Expr.Index) part).index())[0]);
  }

  private Value[] update(Expr.Update update) {
    Expr.Apply change = update.change();
    Place target = place(update.target());
    Value[] operand = evaluate(change.operands().get(1));
    Value[] before = target.read();
    Value[] after = change.operation().evaluate(change, new Value[][] {before, operand});
    target.write(after);
    return update.givesOldValue() ? before : after;
  }

  private Value[] choose(Expr.Choice choice) {
    Value condition = condition(choice.condition());
    Place result = machine.variables.temporary(choice.type(), null);
    machine.branch(
        condition, choice.ifTrue(), choice.ifFalse(), operand -> result.write(evaluate(operand)));
    return result.read();
  }

  private Value[] call(Function function, List<Expr> arguments) {
    List<Symbol> parameters = function.parameters();
    @Nullable Place[] targets = new Place[parameters.size()];
    Value[] @Nullable [] initial = new Value[parameters.size()][];
    for (int i = 0; i < targets.length; i++) {
      Qualifier qualifier = parameters.get(i).qualifier();
      if (qualifier.isCopiedOut()) {
        Place target = place(arguments.get(i));
        targets[i] = target;
        initial[i] = qualifier == Qualifier.INOUT ? target.read() : null;
      } else {
        initial[i] = evaluate(arguments.get(i));
      }
    }
    // Only now, as an argument may call the same function.
    for (int i = 0; i < targets.length; i++) {
      machine.variables.declare(parameters.get(i), initial[i]);
    }
    Value[] result = inliner.inline(function);
    for (int i = 0; i < targets.length; i++) {
      Place target = targets[i];
      if (target != null) {
        Value[] value = machine.variables.of(parameters.get(i)).read();
        target.write(Constructor.convert(value, target.type()));
      }
    }
    return result;
  }
}
