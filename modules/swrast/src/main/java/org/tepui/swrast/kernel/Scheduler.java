package org.tepui.swrast.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Registers.Cell;

/**
 * Cuts a program into steps. Operations are fused into loops in program order, up to a size that C2
 * reliably keeps in vector registers; values pass from loop to loop through {@link Registers}.
 */
final class Scheduler {
  private final Program program;
  private final boolean overPieces;
  private final int groupCost;
  private final int portCount;
  private final List<Group> groups = new ArrayList<>();
  private final Rate[] rates;
  private final int[] usesLeft;
  private final @Nullable GroupDraft[] homes;
  private final @Nullable Cell[] cells;
  private final Map<Value, List<Ports.Register>> registerOutputs = new HashMap<>();
  private final UniformCode uniformCode = new UniformCode();
  private final Registers registers;
  private final InitialValues initialValues;

  /** The steps of the body being scheduled, to be made once registers are assigned. */
  private List<Supplier<Step>> steps = new ArrayList<>();

  private @Nullable GroupDraft group;

  /** Values of the open group that are still needed, and would each cost a store if it ended. */
  private int pendingValues;

  private int stepCount;
  private int depth;

  Scheduler(Program program, boolean overPieces, int groupCost) {
    this.groupCost = groupCost;
    this.program = program;
    this.overPieces = overPieces;
    rates = new Rate[program.valueCount()];
    usesLeft = new int[rates.length];
    homes = new GroupDraft[rates.length];
    cells = new Cell[rates.length];
    int firstFloat = portsEnd(true);
    int firstInt = portsEnd(false);
    portCount = Math.max(firstFloat, firstInt);
    registers = overPieces ? new Registers(0, 0) : new Registers(firstFloat, firstInt);
    initialValues = new InitialValues(registers);
  }

  Plan schedule() {
    program.forEachValue(
        value -> {
          rates[value.id()] = Rate.of(value.expression(), rates);
          value.expression().operands().forEach(operand -> usesLeft[operand.id()]++);
        });
    program.outputs().forEach(this::noteOutput);
    scheduleBody(program.body());
    boolean updatesPixels = storePieceOutputs();
    int count = registers.assign();
    if (overPieces && count > Lanes.FIRST_PORT) {
      throw new IllegalStateException("a kernel over pieces needs " + count + " temporaries");
    }
    List<Step> all = initialValues.steps();
    all.addAll(Arrays.asList(make(steps)));
    return new Plan(
        all.toArray(new Step[0]),
        groups,
        groupCost,
        uniformCode,
        Math.max(count, portCount),
        updatesPixels);
  }

  private int portsEnd(boolean floats) {
    List<Port> ports = new ArrayList<>(program.inputs());
    ports.addAll(program.outputs().keySet());
    int end = Lanes.FIRST_PORT;
    for (Port port : ports) {
      if (port instanceof Ports.Register register && (port.type() == Type.FLOAT) == floats) {
        end = Math.max(end, register.number() + 1);
      }
    }
    return end;
  }

  private void noteOutput(Port port, Value value) {
    if (port instanceof Ports.Register register) {
      registerOutputs.computeIfAbsent(value, unused -> new ArrayList<>()).add(register);
    }
  }

  private void scheduleBody(List<Statement> body) {
    for (Statement statement : body) {
      if (group != null && group.cost() + pendingValues >= groupCost) {
        endGroup();
      }
      if (statement instanceof Value value) {
        schedule(value);
        storeRegisterOutputs(value);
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
    if (rates[value.id()] == Rate.UNIFORM) {
      uniformCode.add(value);
    }
    if (rates[value.id()] != Rate.LANE || expression instanceof Expression.Input) {
      return; // Each loop that needs it gets it afresh.
    }
    if (expression instanceof Expression.Apply apply) {
      if (apply.op() == Op.DIV && apply.type() == Type.INT) {
        Cell[] in = alone(value, apply.operands());
        steps.add(() -> new IndexedSteps.Divide(at(in[0]), at(in[1]), at(in[2])));
      } else {
        define(value, add(apply, Rate.LANE));
      }
    } else if (expression instanceof Expression.Fetch fetch) {
      Cell[] in = alone(value, fetch.operands());
      steps.add(() -> new IndexedSteps.Fetch(fetch.type(), fetch.table(), at(in[0]), at(in[1])));
    } else if (expression instanceof Expression.Load load) {
      schedule(value, load);
    } else if (expression instanceof Expression.Derivative derivative) {
      Cell of = inRegister(derivative.of());
      if (homes[derivative.of().id()] == group || rates[derivative.of().id()] != Rate.LANE) {
        endGroup();
      }
      registers.readAt(of, group().step());
      Kind kind = derivative.inY() ? Kind.DERIVATIVE_Y : Kind.DERIVATIVE_X;
      define(value, group().add(kind, Type.FLOAT, of, -1));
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
      define(value, group().add(Kind.LOAD, value.type(), Registers.fixed(first + element), -1));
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
    if (element < 0) {
      initialValues.use(variable, 0, variable.length());
      Cell[] in = alone(null, List.of(store.index(), store.value(), store.mask()));
      steps.add(() -> new IndexedSteps.Store(variable, first, at(in[0]), at(in[1]), at(in[2])));
      return;
    }
    Type type = variable.type();
    Cell cell = Registers.fixed(first + element);
    int value = operand(store.value());
    if (store.mask().isConstant() && depth == 0) {
      initialValues.set(variable, element);
    }
    initialValues.use(variable, element, element + 1);
    if (!store.mask().isConstant()) {
      int mask = operand(store.mask());
      int old = group().add(Kind.LOAD, type, cell, -1);
      value =
          group().add(new Instruction(Kind.APPLY, Op.SELECT, type, Rate.LANE, 0, mask, value, old));
    }
    group().add(Kind.STORE, type, cell, value);
  }

  private void schedule(Statement.Guard guard) {
    Cell mask = alone(null, List.of(guard.mask()))[0];
    List<Supplier<Step>> outer = enter();
    scheduleBody(guard.body());
    List<Supplier<Step>> body = leave(outer);
    steps.add(() -> new ControlSteps.Guard(at(mask), make(body)));
  }

  private void schedule(Statement.Loop loop) {
    List<Supplier<Step>> outer = enter();
    int firstStep = stepCount;
    registers.enterLoop();
    scheduleBody(loop.body());
    Cell again = alone(null, List.of(loop.again()))[0];
    registers.leaveLoop(firstStep, stepCount - 1);
    List<Supplier<Step>> body = leave(outer);
    steps.add(() -> new ControlSteps.Loop(make(body), at(again)));
  }

  private List<Supplier<Step>> enter() {
    endGroup();
    depth++;
    List<Supplier<Step>> outer = steps;
    steps = new ArrayList<>();
    return outer;
  }

  private List<Supplier<Step>> leave(List<Supplier<Step>> outer) {
    endGroup();
    depth--;
    List<Supplier<Step>> inner = steps;
    steps = outer;
    return inner;
  }

  private void storeRegisterOutputs(Value value) {
    for (Ports.Register port : registerOutputs.getOrDefault(value, List.of())) {
      Kind kind = overPieces ? Kind.STORE_SLOT : Kind.STORE;
      int position = operand(value);
      group().add(kind, port.type(), Registers.fixed(port.number()), position);
    }
  }

  /** Pixels and coverage are stored last, as earlier loops read them afresh. */
  private boolean storePieceOutputs() {
    boolean pixels = false;
    for (Map.Entry<Port, Value> output : program.outputs().entrySet()) {
      if (output.getKey() instanceof Ports.Pixels port) {
        int position = operand(output.getValue());
        group().add(Kind.STORE_PIXELS, Type.INT, Rate.LANE, port.table().ordinal(), position);
        pixels = true;
      } else if (output.getKey() == Ports.Pixel.COVERED) {
        int position = operand(output.getValue());
        group().add(Kind.STORE_COVERED, Type.BOOL, Rate.LANE, 0, position);
      }
    }
    return pixels;
  }

  /** Starts a step that is no fused loop. Returns the cells of its operands, then of its result. */
  private Cell[] alone(@Nullable Value result, List<Value> operands) {
    Cell[] used = new Cell[operands.size() + 1];
    for (int i = 0; i < operands.size(); i++) {
      used[i] = inRegister(operands.get(i));
    }
    endGroup();
    int step = stepCount++;
    for (int i = 0; i < operands.size(); i++) {
      registers.readAt(used[i], step);
    }
    if (result != null) {
      used[operands.size()] = registers.writtenAt(result.type(), step);
      cells[result.id()] = used[operands.size()];
    }
    return used;
  }

  /** A register that holds the value, once the loop that computes it has run. */
  private Cell inRegister(Value value) {
    if (value.expression() instanceof Expression.Input input
        && input.port() instanceof Ports.Register port) {
      return Registers.fixed(port.number());
    }
    Cell cell = cells[value.id()];
    if (cell != null) {
      return cell;
    }
    GroupDraft home = homes[value.id()];
    int position = home == null ? operand(value) : Objects.requireNonNull(home.positionOf(value));
    GroupDraft writer = home == null ? group() : home;
    cell = registers.writtenAt(value.type(), writer.step());
    writer.add(Kind.STORE, value.type(), cell, position);
    cells[value.id()] = home == null ? null : cell;
    return cell;
  }

  private int add(Expression.Apply apply, Rate rate) {
    int[] in = {-1, -1, -1};
    for (int i = 0; i < apply.operands().size(); i++) {
      Value operand = apply.operands().get(i);
      in[i] = operand(operand);
      if (--usesLeft[operand.id()] == 0 && homes[operand.id()] == group) {
        pendingValues--;
      }
    }
    return group()
        .add(new Instruction(Kind.APPLY, apply.op(), apply.type(), rate, 0, in[0], in[1], in[2]));
  }

  private void define(Value value, int position) {
    group().define(value, position);
    homes[value.id()] = group;
    pendingValues += usesLeft[value.id()] > 0 ? 1 : 0;
  }

  /** The position of a value in the open loop, which loads or recomputes it if need be. */
  private int operand(Value value) {
    Integer position = group().positionOf(value);
    return position != null ? position : group().define(value, bringIn(value));
  }

  private int bringIn(Value value) {
    Rate rate = rates[value.id()];
    Type type = value.type();
    Expression expression = value.expression();
    if (rate == Rate.CONSTANT) {
      return group().add(Kind.CONSTANT, type, rate, value.constantBits(), -1);
    }
    if (rate == Rate.UNIFORM) {
      return group().add(Kind.UNIFORM, type, rate, uniformCode.wordOf(value), -1);
    }
    if (expression instanceof Expression.Input input) {
      return read(input.port());
    }
    if (rate == Rate.LANE) {
      Cell cell = inRegister(value);
      registers.readAt(cell, group().step());
      return group().add(Kind.LOAD, type, cell, -1);
    }
    if (expression instanceof Expression.Fetch fetch) {
      int index = operand(fetch.index());
      return group().add(Kind.PRIMITIVE_FETCH, type, rate, ~fetch.table(), index);
    }
    return add((Expression.Apply) expression, rate);
  }

  private int read(Port port) {
    if (port instanceof Ports.Register register) {
      Kind kind = overPieces ? Kind.LOAD_SLOT : Kind.LOAD;
      return group().add(kind, port.type(), Registers.fixed(register.number()), -1);
    }
    if (port == Ports.Primitive.RECORD) {
      return group().add(Kind.RECORD, Type.INT, Rate.PRIMITIVE, 0, -1);
    }
    if (port instanceof Ports.Pixels pixels) {
      return group().add(Kind.LOAD_PIXELS, Type.INT, Rate.LANE, pixels.table().ordinal(), -1);
    }
    Kind kind =
        switch ((Ports.Pixel) port) {
          case X -> Kind.PIXEL_X;
          case Y -> Kind.PIXEL_Y;
          case COVERED -> Kind.LOAD_COVERED;
        };
    return group().add(kind, port.type(), Rate.LANE, 0, -1);
  }

  private GroupDraft group() {
    if (group == null) {
      GroupDraft draft = new GroupDraft(stepCount++);
      steps.add(
          () -> {
            groups.add(draft.finish(overPieces));
            return groups.get(groups.size() - 1);
          });
      group = draft;
    }
    return group;
  }

  private void endGroup() {
    group = null;
    pendingValues = 0;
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
