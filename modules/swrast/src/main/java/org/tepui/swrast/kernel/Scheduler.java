package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Statement;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;
import org.tepui.swrast.kernel.Registers.Cell;

/**
 * Cuts a program into steps, in program order: fused loops up to a given size, and between them
 * control flow and whatever each lane must do on its own.
 */
final class Scheduler {
  private final Program program;
  private final Domain domain;
  private final int groupCost;
  private final int portCount;
  private final Registers registers;
  private final InitialValues initialValues;
  private final Fusion fusion;
  private final Map<Value, List<Port>> registerOutputs = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  /** The steps of the body being scheduled, to be made once registers are assigned. */
  private List<Supplier<Step>> steps = new ArrayList<>();

  private int stepCount;
  private int depth;

  Scheduler(Program program, Domain domain, int groupCost) {
    this.program = program;
    this.domain = domain;
    this.groupCost = groupCost;
    int firstFloat = portsEnd(program, true);
    int firstInt = portsEnd(program, false);
    portCount = Math.max(firstFloat, firstInt);
    registers = domain.overPieces() ? new Registers(0, 0) : new Registers(firstFloat, firstInt);
    initialValues = new InitialValues(registers);
    fusion = new Fusion(program, domain, registers, this::newGroup);
  }

  Plan schedule() {
    // Pixels and coverage are stored last, as earlier loops read them afresh.
    Map<Port, Value> last = new LinkedHashMap<>();
    boolean updatesPixels = false;
    for (Map.Entry<Port, Value> output : program.outputs().entrySet()) {
      if (output.getKey() instanceof Ports.Register) {
        registerOutputs
            .computeIfAbsent(output.getValue(), unused -> new ArrayList<>())
            .add(output.getKey());
      } else {
        last.put(output.getKey(), output.getValue());
        updatesPixels |= output.getKey() instanceof Ports.Pixels;
      }
    }
    scheduleBody(program.body());
    if (fusion.cost() + domain.edges() * Edges.COST > groupCost + groupCost / 8) {
      fusion.endLoop();
    }
    last.forEach(fusion::output);
    int count = registers.assign();
    if (domain.overPieces() && count > Lanes.FIRST_PORT && portCount > Lanes.FIRST_PORT) {
      throw new IllegalStateException("a kernel over pieces needs " + count + " temporaries");
    }
    List<Step> all = initialValues.steps();
    all.addAll(Arrays.asList(make(steps)));
    return new Plan(
        all.toArray(new Step[0]),
        groups,
        groupCost,
        fusion.uniformCode(),
        Math.max(count, portCount),
        updatesPixels);
  }

  private static int portsEnd(Program program, boolean floats) {
    List<Port> ports = program.inputs();
    ports.addAll(program.outputs().keySet());
    int end = Lanes.FIRST_PORT;
    for (Port port : ports) {
      if (port instanceof Ports.Register register && (port.type() == Type.FLOAT) == floats) {
        end = Math.max(end, register.number() + 1);
      }
    }
    return end;
  }

  private void scheduleBody(List<Statement> body) {
    for (Statement statement : body) {
      if (fusion.cost() >= groupCost) {
        fusion.endLoop();
      }
      if (statement instanceof Value value) {
        if (fusion.hasPlace(value)) {
          schedule(value);
        }
        for (Port port : registerOutputs.getOrDefault(value, List.of())) {
          fusion.output(port, value);
        }
      } else if (statement instanceof Statement.Store store) {
        schedule(store);
      } else if (statement instanceof Statement.Guard guard) {
        schedule(guard);
      } else if (statement instanceof Statement.Loop loop) {
        schedule(loop);
      }
    }
  }

  private void schedule(Value value) {
    Expression expression = value.expression();
    if (expression instanceof Expression.Apply apply) {
      if (divides(apply)) {
        Cell[] in = alone(value, apply.operands());
        steps.add(() -> new IndexedSteps.Divide(at(in[0]), at(in[1]), at(in[2])));
      } else {
        fusion.apply(value, apply);
      }
    } else if (expression instanceof Expression.Fetch fetch) {
      Cell[] in = alone(value, fetch.operands());
      steps.add(() -> new IndexedSteps.Fetch(fetch.type(), fetch.table(), at(in[0]), at(in[1])));
    } else if (expression instanceof Expression.Load load) {
      schedule(value, load);
    } else if (expression instanceof Expression.Derivative derivative) {
      fusion.derivative(value, derivative);
    } else {
      throw new IllegalArgumentException("not lowered: " + expression);
    }
  }

  private void schedule(Value value, Expression.Load load) {
    Variable variable = load.variable();
    int first = registers.of(variable);
    int element = constantElement(variable, load.index());
    if (element >= 0) {
      initialValues.use(variable, element, element + 1);
      fusion.load(value, first + element);
    } else {
      initialValues.use(variable, 0, variable.length());
      Cell[] in = alone(value, load.operands());
      steps.add(() -> new IndexedSteps.Load(variable, first, at(in[0]), at(in[1])));
    }
  }

  private void schedule(Statement.Store store) {
    Variable variable = store.variable();
    int first = registers.of(variable);
    int element = constantElement(variable, store.index());
    if (element >= 0) {
      if (store.mask().isConstant() && depth == 0) {
        initialValues.set(variable, element);
      }
      initialValues.use(variable, element, element + 1);
      fusion.store(first + element, store.value(), store.mask());
    } else {
      initialValues.use(variable, 0, variable.length());
      Cell[] in = alone(null, List.of(store.index(), store.value(), store.mask()));
      steps.add(() -> new IndexedSteps.Store(variable, first, at(in[0]), at(in[1]), at(in[2])));
    }
  }

  private void schedule(Statement.Guard guard) {
    Cell mask = alone(null, List.of(guard.mask()))[0];
    List<Supplier<Step>> outer = enter();
    scheduleBody(guard.body());
    List<Supplier<Step>> body = leave(outer);
    steps.add(() -> new ControlSteps.Guard(at(mask), make(body), guard.body().size()));
  }

  private void schedule(Statement.Loop loop) {
    List<Supplier<Step>> outer = enter();
    int firstStep = stepCount;
    registers.enterLoop();
    scheduleBody(loop.body());
    Cell again = alone(null, List.of(loop.again()))[0];
    registers.leaveLoop(firstStep, stepCount - 1);
    List<Supplier<Step>> body = leave(outer);
    steps.add(() -> new ControlSteps.Loop(make(body), at(again), loop.body().size()));
  }

  private List<Supplier<Step>> enter() {
    fusion.endLoop();
    depth++;
    List<Supplier<Step>> outer = steps;
    steps = new ArrayList<>();
    return outer;
  }

  private List<Supplier<Step>> leave(List<Supplier<Step>> outer) {
    fusion.endLoop();
    depth--;
    List<Supplier<Step>> inner = steps;
    steps = outer;
    return inner;
  }

  /** Starts a step that is no fused loop. Returns the cells of its operands, then of its result. */
  private Cell[] alone(@Nullable Value result, List<Value> operands) {
    Cell[] used = new Cell[operands.size() + 1];
    for (int i = 0; i < operands.size(); i++) {
      used[i] = fusion.inRegister(operands.get(i));
    }
    fusion.endLoop();
    int step = stepCount++;
    for (int i = 0; i < operands.size(); i++) {
      registers.readAt(used[i], step);
    }
    if (result != null) {
      used[operands.size()] = registers.writtenAt(result.type(), step);
      fusion.computedElsewhere(result, used[operands.size()]);
    }
    return used;
  }

  private GroupDraft newGroup() {
    GroupDraft draft = new GroupDraft(stepCount++);
    steps.add(
        () -> {
          Group group = draft.finish(domain.overPieces());
          groups.add(group);
          return group;
        });
    return draft;
  }

  static boolean divides(Expression.Apply apply) {
    return apply.op() == Op.DIV && apply.type() == Type.INT;
  }

  /** The element that an index always selects, or -1. */
  private static int constantElement(Variable variable, Value index) {
    boolean known = index.isConstant() && index.constantBits() < variable.length();
    return known ? Math.max(index.constantBits(), -1) : -1;
  }

  private static int at(Cell cell) {
    return cell.register();
  }

  private static Step[] make(List<Supplier<Step>> planned) {
    Step[] made = new Step[planned.size()];
    for (int i = 0; i < made.length; i++) {
      made[i] = planned.get(i).get();
    }
    return made;
  }
}
