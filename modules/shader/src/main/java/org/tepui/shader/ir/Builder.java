package org.tepui.shader.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Expression.Apply;

/**
 * Builds one {@link Program}. It folds constants and reuses equal expressions as it goes, and
 * removes dead code at the end, so callers need not economise.
 */
public final class Builder {
  private final List<Statement> top = new ArrayList<>();
  private final Map<Expression, Value> visible = new HashMap<>();
  private final Map<Port, Value> outputs = new LinkedHashMap<>();
  private final @Nullable Meter requests;
  private final @Nullable Meter statements;
  private List<Statement> body = top;
  private int valueCount;

  public Builder() {
    requests = null;
    statements = null;
  }

  /**
   * A builder for code whose size cannot be trusted.
   *
   * @param requests counts each value that is asked for, even if it is folded or found
   * @param statements counts each value and store that is added
   */
  public Builder(Meter requests, Meter statements) {
    this.requests = requests;
    this.statements = statements;
  }

  public Value constant(float value) {
    return constant(Type.FLOAT, Float.floatToRawIntBits(value));
  }

  public Value constant(int value) {
    return constant(Type.INT, value);
  }

  public Value constant(boolean value) {
    return constant(Type.BOOL, value ? -1 : 0);
  }

  /** A constant given as its word. Constants and inputs are visible in every body. */
  public Value constant(Type type, int bits) {
    return define(new Expression.Constant(type, bits), top);
  }

  public Value input(Port port) {
    return define(new Expression.Input(port), top);
  }

  public Value uniform(Type type, int word) {
    return uniform(type, constant(word));
  }

  public Value uniform(Type type, Value word) {
    return add(new Expression.Fetch(type, Expression.Fetch.UNIFORMS, word));
  }

  public Value apply(Op op, Value... operands) {
    return add(new Apply(op, List.of(operands)));
  }

  public Value derivative(Value of, boolean inY) {
    return of.isConstant() ? constant(0f) : add(new Expression.Derivative(of, inY));
  }

  /** Red, green, blue and alpha. */
  public List<Value> sample(Lookup lookup) {
    List<Value> channels = new ArrayList<>();
    for (int channel = 0; channel < 4; channel++) {
      channels.add(add(new Expression.Sample(lookup, channel)));
    }
    return channels;
  }

  public Value load(Variable variable, Value index) {
    return add(new Expression.Load(variable, index));
  }

  public void store(Variable variable, Value index, Value value, Value mask) {
    require(value.type() == variable.type() && mask.type() == Type.BOOL, "store");
    if (!mask.isConstant() || mask.constantBits() != 0) {
      tick(statements);
      body.add(new Statement.Store(variable, index, value, mask));
    }
  }

  /** Adds a {@link Statement.Guard} of what {@code contents} builds. */
  public void guard(Value mask, Runnable contents) {
    List<Statement> outer = enter();
    contents.run();
    List<Statement> inner = leave(outer);
    body.add(new Statement.Guard(mask, inner));
  }

  /** Adds a {@link Statement.Loop} of what {@code round} builds; it returns who goes again. */
  public void loop(Supplier<Value> round) {
    List<Statement> outer = enter();
    Value again = round.get();
    List<Statement> inner = leave(outer);
    body.add(new Statement.Loop(inner, again));
  }

  /** Sets an output, replacing any earlier value. Not allowed inside a guard or a loop. */
  public void output(Port port, Value value) {
    require(port.type() == value.type(), port);
    outputs.put(port, value);
  }

  /** The value of any expression whose operands come from this builder. */
  public Value add(Expression expression) {
    if (expression instanceof Apply apply) {
      check(apply);
      Value simpler = Folding.simplify(this, apply);
      if (simpler != null) {
        tick(requests);
        return simpler;
      }
    }
    if (expression instanceof Expression.Load) {
      return append(expression, body);
    }
    boolean leaf =
        expression instanceof Expression.Constant || expression instanceof Expression.Input;
    return define(expression, leaf ? top : body);
  }

  /** How many values have been defined, dead ones too: a measure for limits on size. */
  public int size() {
    return valueCount;
  }

  /** The finished program. The builder cannot be used afterwards. */
  public Program build() {
    List<Statement> live = DeadCode.remove(top, outputs.values(), valueCount);
    top.clear();
    visible.clear();
    return new Program(live, Collections.unmodifiableMap(outputs), valueCount);
  }

  private List<Statement> enter() {
    List<Statement> outer = body;
    body = new ArrayList<>();
    return outer;
  }

  private List<Statement> leave(List<Statement> outer) {
    List<Statement> inner = body;
    for (Statement statement : inner) {
      if (statement instanceof Value value) {
        if (!(value.expression() instanceof Expression.Load)) {
          visible.remove(value.expression());
        }
      }
    }
    body = outer;
    return inner;
  }

  private Value define(Expression expression, List<Statement> place) {
    tick(requests);
    Value value = visible.get(expression);
    if (value == null) {
      value = append(expression, place);
      visible.put(expression, value);
    }
    return value;
  }

  private Value append(Expression expression, List<Statement> place) {
    tick(statements);
    Value value = new Value(this, valueCount++, expression);
    place.add(value);
    return value;
  }

  private static void tick(@Nullable Meter meter) {
    if (meter != null) {
      meter.tick();
    }
  }

  private static void check(Apply apply) {
    Type type = apply.operandType();
    require(apply.op().accepts(type), apply);
    for (int i = 0; i < apply.operands().size(); i++) {
      boolean condition = apply.op() == Op.SELECT && i == 0;
      require(apply.operands().get(i).type() == (condition ? Type.BOOL : type), apply);
    }
  }

  private static void require(boolean wellTyped, Object what) {
    if (!wellTyped) {
      throw new IllegalArgumentException("operands of the wrong type in " + what);
    }
  }
}
