package org.tepui.shader.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An immutable shader stage. Programs are compared by identity, so renderers can cache on them. */
public final class Program {
  private final List<Statement> body;
  private final Map<Port, Value> outputs;
  private final int valueCount;

  Program(List<Statement> body, Map<Port, Value> outputs, int valueCount) {
    this.body = body;
    this.outputs = outputs;
    this.valueCount = valueCount;
  }

  /** The statements that the outputs depend on. */
  public List<Statement> body() {
    return body;
  }

  /** What each written port holds at the end, in the order of first writing. */
  public Map<Port, Value> outputs() {
    return outputs;
  }

  /** A bound on {@link Value#id}. */
  public int valueCount() {
    return valueCount;
  }

  /** The ports that the program reads. */
  public List<Port> inputs() {
    List<Port> ports = new ArrayList<>();
    forEachValue(
        value -> {
          if (value.expression() instanceof Expression.Input input) {
            ports.add(input.port());
          }
        });
    return ports;
  }

  /** Visits every value in program order, those in nested bodies too. */
  public void forEachValue(Consumer<Value> action) {
    visit(body, action);
  }

  private static void visit(List<Statement> statements, Consumer<Value> action) {
    for (Statement statement : statements) {
      if (statement instanceof Value value) {
        action.accept(value);
      } else if (statement instanceof Statement.Guard guard) {
        visit(guard.body(), action);
      } else if (statement instanceof Statement.Loop loop) {
        visit(loop.body(), action);
      }
    }
  }
}
