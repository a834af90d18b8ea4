package org.tepui.swrast.kernel;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Registers.Cell;

/**
 * Fills loops with a program's operations, and gets each operand to where it is needed: a value
 * from an earlier loop through a register, and anything cheaper than a lane's work by doing it
 * again.
 */
final class Fusion {
  private final Domain domain;
  private final Registers registers;
  private final Supplier<GroupDraft> newGroup;
  private final UniformCode uniformCode = new UniformCode();

  /** By the ids of values. */
  private final Rate[] rates;

  private final int[] usesLeft;
  private final @Nullable GroupDraft[] homes;
  private final @Nullable Cell[] cells;

  private @Nullable GroupDraft open;

  /** Values of the open loop that are still needed, and would each cost a store if it ended. */
  private int pendingValues;

  Fusion(Program program, Domain domain, Registers registers, Supplier<GroupDraft> newGroup) {
    this.domain = domain;
    this.registers = registers;
    this.newGroup = newGroup;
    rates = new Rate[program.valueCount()];
    usesLeft = new int[rates.length];
    homes = new GroupDraft[rates.length];
    cells = new Cell[rates.length];
    program.forEachValue(this::survey);
  }

  private void survey(Value value) {
    rates[value.id()] = Rate.of(value.expression(), rates);
    for (Value operand : value.expression().operands()) {
      usesLeft[operand.id()]++;
    }
    if (rates[value.id()] == Rate.UNIFORM) {
      uniformCode.add(value);
    }
  }

  UniformCode uniformCode() {
    return uniformCode;
  }

  /** Whether the value is computed where the program has it, and not by each loop that needs it. */
  boolean hasPlace(Value value) {
    return rates[value.id()] == Rate.LANE && !(value.expression() instanceof Expression.Input);
  }

  /** What the open loop would cost if it ended now. */
  int cost() {
    return open == null ? 0 : open.cost() + pendingValues;
  }

  void endLoop() {
    open = null;
    pendingValues = 0;
  }

  void apply(Value value, Expression.Apply apply) {
    define(value, add(apply, Rate.LANE));
  }

  void load(Value value, int register) {
    define(value, group().add(Kind.LOAD, value.type(), Registers.fixed(register), -1));
  }

  void store(int register, Value value, Value mask) {
    Type type = value.type();
    Cell cell = Registers.fixed(register);
    int stored = operand(value);
    if (!mask.isConstant()) {
      stored = select(type, operand(mask), stored, group().add(Kind.LOAD, type, cell, -1));
    }
    group().add(Kind.STORE, type, cell, stored);
  }

  /** It reads neighbouring lanes, so an earlier loop must have stored all of its operand. */
  void derivative(Value value, Expression.Derivative derivative) {
    Cell of = inRegister(derivative.of());
    if (homes[derivative.of().id()] == open || rates[derivative.of().id()] != Rate.LANE) {
      endLoop();
    }
    registers.readAt(of, group().step());
    Kind kind = derivative.inY() ? Kind.DERIVATIVE_Y : Kind.DERIVATIVE_X;
    define(value, group().add(kind, Type.FLOAT, of, -1));
  }

  /**
   * A piece's output is masked here, in the loop that stores it. The scalar form computes only the
   * covered lanes, so in the others an earlier loop may have left anything.
   */
  void output(Port port, Value value) {
    int position = operand(value);
    if (port == Ports.Pixel.COVERED) {
      position =
          group()
              .add(
                  new Instruction(
                      Kind.APPLY, Op.AND, Type.BOOL, Rate.LANE, 0, read(port), position, -1));
    } else if (domain.overPieces()) {
      position = select(port.type(), read(Ports.Pixel.COVERED), position, read(port));
    }
    if (port instanceof Ports.Register register) {
      Kind kind = domain.overPieces() ? Kind.STORE_SLOT : Kind.STORE;
      group().add(kind, port.type(), Registers.fixed(register.number()), position);
    } else if (port instanceof Ports.Pixels pixels) {
      group().add(Kind.STORE_PIXELS, Type.INT, Rate.LANE, pixels.table().ordinal(), position);
    } else {
      group().add(Kind.STORE_COVERED, Type.BOOL, Rate.LANE, 0, position);
    }
  }

  private int select(Type type, int condition, int ifTrue, int ifFalse) {
    return group()
        .add(
            new Instruction(Kind.APPLY, Op.SELECT, type, Rate.LANE, 0, condition, ifTrue, ifFalse));
  }

  /** Notes a value that a step other than a fused loop leaves in a register. */
  void computedElsewhere(Value value, Cell cell) {
    cells[value.id()] = cell;
  }

  /** A register that holds the value, once the loop that computes it has run. */
  Cell inRegister(Value value) {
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
      if (--usesLeft[operand.id()] == 0 && homes[operand.id()] == open) {
        pendingValues--;
      }
    }
    return group()
        .add(new Instruction(Kind.APPLY, apply.op(), apply.type(), rate, 0, in[0], in[1], in[2]));
  }

  private void define(Value value, int position) {
    group().define(value, position);
    homes[value.id()] = open;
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
    return group().ports().computeIfAbsent(port, this::load);
  }

  private int load(Port port) {
    if (port instanceof Ports.Register register) {
      Kind kind = domain.overPieces() ? Kind.LOAD_SLOT : Kind.LOAD;
      return group().add(kind, port.type(), Registers.fixed(register.number()), -1);
    }
    if (port == Ports.Primitive.NUMBER) {
      return group().add(Kind.PRIMITIVE, Type.INT, Rate.PRIMITIVE, 0, -1);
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
    return group()
        .add(kind, port.type(), Rate.LANE, kind == Kind.LOAD_COVERED ? domain.edges() : 0, -1);
  }

  private GroupDraft group() {
    if (open == null) {
      open = newGroup.get();
    }
    return open;
  }
}
