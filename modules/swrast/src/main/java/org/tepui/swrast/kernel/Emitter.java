package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Method.Address;
import org.tepui.swrast.kernel.Method.Local;

/**
 * Writes a group as bytecode: the loops, the addresses, and all that is computed less often than
 * once a lane. The two forms differ in how they step through lanes and compute in them.
 */
abstract class Emitter {
  protected final List<Instruction> code;
  protected final Method method;

  /** The local that holds each instruction's result, where that is a scalar. */
  protected final Local[] scalars;

  private final Local floats;
  private final Local ints;
  private final boolean overPieces;
  private final Map<Integer, Local> tables = new HashMap<>();
  private final Map<Integer, Local> origins = new HashMap<>();
  private final Map<Integer, Local> offsets = new HashMap<>();

  /** The piece in hand: where it is in its list, and its word. */
  record Piece(Address address, Local word) {}

  /**
   * Where the lanes in hand are.
   *
   * @param own the index of their temporaries
   * @param slot their index in the registers of ports
   * @param pixel their index in the tile
   * @param inBlock their index in the block
   */
  record Position(Local own, Local slot, Local pixel, Local inBlock) {}

  Emitter(GroupCode group, String form) {
    code = group.instructions();
    overPieces = group.overPieces();
    method = Method.ofLoop(form);
    scalars = new Local[code.size()];
    floats = method.field("floats", "[F").keepArray("[F");
    ints = method.field("ints", "[I").keepArray("[I");
  }

  /** How many lanes one round of the loop takes. */
  abstract int width();

  /** Emits what goes before the pieces of each primitive, given its number. */
  void beginPrimitive(Local number) {}

  /** Whether anything is done once for each primitive. */
  boolean needsPrimitive() {
    return has(Kind.PRIMITIVE);
  }

  /** Emits the loop over a piece's lanes; {@code lanes} emits its body, given the first lane. */
  abstract void forLanesOf(Piece piece, Consumer<Local> lanes);

  /** Emits the instruction at {@code index}, whose rate is {@link Rate#LANE}. */
  abstract void emitLanes(int index, Position position);

  final Group.Loop generate() {
    Local uniforms = method.field("uniforms", "[I").keepArray("[I");
    for (int i = 0; i < code.size(); i++) {
      emitInvariant(i, uniforms);
    }
    Local counter = method.field("from", "I").keepInt();
    Local end = method.field("to", "I").keepInt();
    if (overPieces) {
      loopOverPieces(counter, end);
    } else {
      method.count(counter, end, width(), () -> emitBody(positionOfLane(counter)));
    }
    return (Group.Loop) method.instantiate(null);
  }

  protected final boolean has(Kind kind) {
    for (Instruction instruction : code) {
      if (instruction.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  private Position positionOfLane(Local lane) {
    return new Position(
        lane, lane, lane, method.push(lane).push(Lanes.BLOCK - width()).op(IAND).keepInt());
  }

  /**
   * The word after the last piece must name another primitive than the last piece does. Neither
   * loop is a counted one, of which C2 would compile three copies.
   */
  private void loopOverPieces(Local counter, Local end) {
    Address next = new Address(method.field("pieces", "[I").keepArray("[I"), counter, 0);
    Local base = method.field("base", "I").keepInt();
    Local first = method.push(counter).keepInt();
    Runnable piece =
        () -> {
          emitPiece(next, base, first);
          method.push(counter).plus(1).assign(counter);
        };
    // Tested at the top: C2 copies a loop's first block, which must not be the whole body.
    method.repeat(
        () -> method.push(counter).push(end),
        IF_ICMPGE,
        () -> {
          Local number = primitiveOf(next).keepInt();
          beginPrimitive(number);
          for (int i = 0; i < code.size(); i++) {
            emitPrimitive(i, number);
          }
          if (needsPrimitive()) {
            method.repeat(() -> primitiveOf(next).push(number), IF_ICMPNE, piece);
          } else {
            method.repeat(() -> method.push(counter).push(end).op(IXOR), IFEQ, piece);
          }
        });
  }

  private Method primitiveOf(Address piece) {
    return method.push(piece).op(IALOAD).push(Pieces.PRIMITIVE_SHIFT).op(IUSHR);
  }

  /** Whatever a piece's words hold, the masks keep its lanes in a register and in the tile. */
  private void emitPiece(Address piece, Local base, Local first) {
    Local word = method.push(piece).op(IALOAD).keepInt();
    method.push(piece.index()).push(first).op(ISUB).push(Lanes.BLOCK).op(IMUL);
    Local own = method.push(Lanes.COUNT - Lanes.BLOCK).op(IAND).plus(base).keepInt();
    Local slot = has(Kind.LOAD_SLOT) || has(Kind.STORE_SLOT) ? slotOf(piece, base) : own;
    method.push(word).push(Pieces.BLOCK_SHIFT - 4).op(IUSHR);
    Local block = method.push(Lanes.TILE - Lanes.BLOCK).op(IAND).keepInt();
    forLanesOf(
        new Piece(piece, word),
        lane -> emitBody(new Position(sum(own, lane), sum(slot, lane), sum(block, lane), lane)));
  }

  private Local slotOf(Address piece, Local base) {
    method.push(piece.array()).push(piece.index()).push(Pieces.PLANE - 1).op(IAND);
    method.plus(Pieces.SLOTS).op(IALOAD);
    return method.push(Lanes.COUNT - Lanes.BLOCK).op(IAND).plus(base).keepInt();
  }

  private Local sum(Local a, Local b) {
    return method.push(a).plus(b).keepInt();
  }

  private void emitBody(Position position) {
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i).rate() == Rate.LANE) {
        emitLanes(i, position);
      }
    }
  }

  private void emitInvariant(int index, Local uniforms) {
    Instruction instruction = code.get(index);
    int number = instruction.number();
    switch (instruction.kind()) {
      case CONSTANT -> {
        if (instruction.type() == Type.FLOAT) {
          method.push(Float.intBitsToFloat(number));
        } else {
          method.push(number);
        }
        keepScalar(index);
      }
      case UNIFORM -> {
        method.push(uniforms).push(number).op(IALOAD);
        keepWord(index);
      }
      case LOAD, STORE, DERIVATIVE_X, DERIVATIVE_Y -> {
        if (number < 0) {
          offsets.put(number, method.field("operands", "[I").push(~number).op(IALOAD).keepInt());
        }
      }
      case PRIMITIVE_FETCH, LOAD_PIXELS, STORE_PIXELS -> open(number);
      default -> {}
    }
  }

  /** Loads a {@link PieceTable} and its origin into locals. */
  protected final void open(int table) {
    if (!tables.containsKey(table)) {
      tables.put(table, method.field("tables", "[[I").push(table).op(AALOAD).keepArray("[I"));
      origins.put(table, method.field("origins", "[I").push(table).op(IALOAD).keepInt());
    }
  }

  /** The word of an {@linkplain #open opened} table that lies so far after its origin. */
  protected final Address inTable(int table, Local index) {
    return new Address(local(tables, table), sum(index, local(origins, table)), 0);
  }

  private void emitPrimitive(int index, Local number) {
    Instruction instruction = code.get(index);
    if (instruction.kind() == Kind.PRIMITIVE) {
      scalars[index] = number;
    } else if (instruction.kind() == Kind.PRIMITIVE_FETCH) {
      method.push(local(tables, instruction.number())).push(scalars[instruction.a()]).op(IALOAD);
      keepWord(index);
    } else if (instruction.rate() == Rate.PRIMITIVE) {
      applyToScalars(index);
    }
  }

  /** What a load or store touches. */
  protected final Address addressOf(Instruction instruction, Position position) {
    int number = instruction.number();
    Local registers = instruction.type() == Type.FLOAT ? floats : ints;
    return switch (instruction.kind()) {
      case LOAD_PIXELS, STORE_PIXELS -> inTable(number, position.pixel());
      case PIXEL_X, PIXEL_Y -> coordinate(instruction.kind(), position);
      case LOAD_SLOT, STORE_SLOT -> new Address(registers, position.slot(), Lanes.offset(number));
      default ->
          number < 0
              ? new Address(registers, sum(position.own(), local(offsets, number)), 0)
              : new Address(registers, position.own(), Lanes.offset(number));
    };
  }

  /** Where the lanes' columns or rows are listed. */
  protected final Address coordinate(Kind axis, Position position) {
    Local table = method.constant(Method.SCALARS, axis.name(), "[I").keepObject();
    method.push(position.pixel());
    if (axis == Kind.PIXEL_Y) {
      method.push(4).op(ISHR).push(0xF0).op(IAND).plus(position.inBlock());
    } else {
      method.push(0xFF).op(IAND);
    }
    return new Address(table, method.keepInt(), 0);
  }

  protected final void applyToScalars(int index) {
    Instruction instruction = code.get(index);
    StringBuilder descriptor = new StringBuilder("(");
    for (int operand : instruction.operands()) {
      method.push(scalars[operand]);
      descriptor.append(descriptorOf(code.get(operand).type()));
    }
    descriptor.append(')').append(descriptorOf(instruction.type()));
    boolean isFloat = instruction.type() == Type.FLOAT;
    Op op = instruction.operation();
    switch (op) {
      case ADD -> method.op(isFloat ? FADD : IADD);
      case SUB -> method.op(isFloat ? FSUB : ISUB);
      case MUL -> method.op(isFloat ? FMUL : IMUL);
      case DIV -> method.op(FDIV);
      case NEG -> method.op(isFloat ? FNEG : INEG);
      case AND -> method.op(IAND);
      case OR -> method.op(IOR);
      case XOR -> method.op(IXOR);
      case NOT -> method.push(-1).op(IXOR);
      case SHL -> method.op(ISHL);
      case SHR -> method.op(ISHR);
      case USHR -> method.op(IUSHR);
      case INT_TO_FLOAT -> method.op(I2F);
      case FLOAT_BITS -> method.callStatic("java/lang/Float", "floatToRawIntBits", "(F)I");
      case BITS_FLOAT -> method.callStatic("java/lang/Float", "intBitsToFloat", "(I)F");
      case ABS, SQRT, MIN, MAX, LT, LE, EQ, NE, SELECT ->
          method.callStatic(
              Method.SCALARS, op.name().toLowerCase(Locale.ROOT), descriptor.toString());
    }
    keepScalar(index);
  }

  protected final void keepScalar(int index) {
    scalars[index] = code.get(index).type() == Type.FLOAT ? method.keepFloat() : method.keepInt();
  }

  private void keepWord(int index) {
    scalars[index] = method.keepWord(code.get(index).type() == Type.FLOAT);
  }

  private static char descriptorOf(Type type) {
    return type == Type.FLOAT ? 'F' : 'I';
  }

  private static Local local(Map<Integer, Local> byNumber, int number) {
    return Objects.requireNonNull(byNumber.get(number));
  }
}
