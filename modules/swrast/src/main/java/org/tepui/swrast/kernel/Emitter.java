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

  protected final Local floats;
  protected final Local ints;
  private final boolean overPieces;
  private final Map<Integer, Local> tables = new HashMap<>();
  private final Map<Integer, Local> origins = new HashMap<>();
  private final Map<Integer, Local> offsets = new HashMap<>();

  /** The piece in hand: the list that holds it, its index there, and where its coverage is. */
  record Piece(Local list, Local index, Local coverageIndex) {}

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
    method = new Method(form);
    scalars = new Local[code.size()];
    floats = method.field("floats", "[F").keepObject();
    ints = method.field("ints", "[I").keepObject();
  }

  /** How many lanes one round of the loop takes. */
  abstract int width();

  /** Emits the loop over a piece's lanes; {@code lanes} emits its body, given the first lane. */
  abstract void forLanesOf(Piece piece, Consumer<Local> lanes);

  /** Emits the instruction at {@code index}, whose rate is {@link Rate#LANE}. */
  abstract void emitLanes(int index, Position position);

  final Group.Loop generate() {
    Local uniforms = method.field("uniforms", "[I").keepObject();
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
    return method.instantiate();
  }

  private Position positionOfLane(Local lane) {
    return new Position(
        lane, lane, lane, method.push(lane).push(Lanes.BLOCK - width()).op(IAND).keepInt());
  }

  private void loopOverPieces(Local counter, Local end) {
    Local list = method.field("pieces", "[I").keepObject();
    Local coverageWord = method.field("coverageWord", "I").keepInt();
    Local base = method.field("base", "I").keepInt();
    Local firstOwn = method.push(base).push(counter).push(Lanes.BLOCK).op(IMUL).op(ISUB).keepInt();
    Local last = method.push(end).plus(-1).keepInt();
    method.repeat(
        () -> method.push(counter).push(end),
        IF_ICMPGE,
        () -> {
          Local record = primitiveAt(list, counter).keepInt();
          for (int i = 0; i < code.size(); i++) {
            emitPrimitive(i, record);
          }
          // Tested at the top: C2 copies a loop's first block, which must not be the whole body.
          method.repeat(
              () -> {
                // Not zero once the primitive changes or the pieces end.
                primitiveAt(list, counter).push(record).op(IXOR);
                method.push(last).push(counter).op(ISUB).push(31).op(ISHR).op(IOR);
              },
              IFNE,
              () -> {
                emitPiece(list, counter, coverageWord, base, firstOwn);
                method.push(counter).plus(1).assign(counter);
              });
        });
  }

  private Method primitiveAt(Local list, Local piece) {
    return method
        .push(list)
        .push(piece)
        .push(Pieces.WORDS)
        .op(IMUL)
        .plus(Pieces.PRIMITIVE)
        .op(IALOAD);
  }

  private void emitPiece(
      Local list, Local counter, Local coverageWord, Local base, Local firstOwn) {
    Local index = method.push(counter).push(Pieces.WORDS).op(IMUL).keepInt();
    Piece piece = new Piece(list, index, method.push(index).plus(coverageWord).keepInt());
    Local own = method.push(counter).push(Lanes.BLOCK).op(IMUL).plus(firstOwn).keepInt();
    Local slot = word(piece, Pieces.SLOT).plus(base).keepInt();
    Local block = word(piece, Pieces.BLOCK).keepInt();
    forLanesOf(
        piece,
        lane -> emitBody(new Position(sum(own, lane), sum(slot, lane), sum(block, lane), lane)));
  }

  private Local sum(Local a, Local b) {
    return method.push(a).plus(b).keepInt();
  }

  private Method word(Piece piece, int word) {
    return method.push(piece.list()).push(piece.index()).plus(word).op(IALOAD);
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
      case PRIMITIVE_FETCH, LOAD_PIXELS, STORE_PIXELS -> {
        if (!tables.containsKey(number)) {
          tables.put(number, method.field("tables", "[[I").push(number).op(AALOAD).keepObject());
          origins.put(number, method.field("origins", "[I").push(number).op(IALOAD).keepInt());
        }
      }
      default -> {}
    }
  }

  private void emitPrimitive(int index, Local record) {
    Instruction instruction = code.get(index);
    if (instruction.kind() == Kind.RECORD) {
      scalars[index] = record;
    } else if (instruction.kind() == Kind.PRIMITIVE_FETCH) {
      method.push(local(tables, instruction)).push(scalars[instruction.a()]).op(IALOAD);
      keepWord(index);
    } else if (instruction.rate() == Rate.PRIMITIVE) {
      applyToScalars(index);
    }
  }

  /** Pushes the array and the index that a load or store touches. */
  protected final void pushAddress(Instruction instruction, Position position) {
    Kind kind = instruction.kind();
    if (kind == Kind.LOAD_PIXELS || kind == Kind.STORE_PIXELS) {
      method
          .push(local(tables, instruction))
          .push(position.pixel())
          .plus(local(origins, instruction));
    } else {
      boolean inSlot = kind == Kind.LOAD_SLOT || kind == Kind.STORE_SLOT;
      method.push(instruction.type() == Type.FLOAT ? floats : ints);
      method.push(inSlot ? position.slot() : position.own());
      pushOffset(instruction).op(IADD);
    }
  }

  /** Pushes where an instruction's register starts. */
  protected final Method pushOffset(Instruction instruction) {
    return instruction.number() < 0
        ? method.push(local(offsets, instruction))
        : method.push(Lanes.offset(instruction.number()));
  }

  /** Pushes the array and the index of the lanes' column or row in the tile. */
  protected final void pushPixelAddress(Instruction instruction, Position position) {
    method.constant(Method.SCALARS, instruction.kind().name(), "[F").push(position.pixel());
    if (instruction.kind() == Kind.PIXEL_Y) {
      method.push(4).op(ISHR).push(0xF0).op(IAND).plus(position.inBlock());
    } else {
      method.push(0xFF).op(IAND);
    }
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
      case BITS_FLOAT -> bitsToFloat();
      case ABS, SQRT, MIN, MAX, LT, LE, EQ, NE, SELECT ->
          method.callStatic(
              Method.SCALARS, op.name().toLowerCase(Locale.ROOT), descriptor.toString());
    }
    keepScalar(index);
  }

  protected final void keepScalar(int index) {
    scalars[index] = method.keep(code.get(index).type() == Type.FLOAT ? FLOAD : ILOAD);
  }

  private void keepWord(int index) {
    if (code.get(index).type() == Type.FLOAT) {
      bitsToFloat();
    }
    keepScalar(index);
  }

  private void bitsToFloat() {
    method.callStatic("java/lang/Float", "intBitsToFloat", "(I)F");
  }

  private static char descriptorOf(Type type) {
    return type == Type.FLOAT ? 'F' : 'I';
  }

  private static Local local(Map<Integer, Local> byNumber, Instruction instruction) {
    return Objects.requireNonNull(byNumber.get(instruction.number()));
  }
}
