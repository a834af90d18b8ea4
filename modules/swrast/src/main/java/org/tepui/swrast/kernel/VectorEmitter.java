package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;
import static org.tepui.swrast.kernel.VectorApi.Element.FLOAT;
import static org.tepui.swrast.kernel.VectorApi.Element.INT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Method.Address;
import org.tepui.swrast.kernel.Method.Local;
import org.tepui.swrast.kernel.VectorApi.Element;

/**
 * The vector form. The body of its loop has no branch and no vector outlives a round, so C2 keeps
 * every vector in a register. Booleans are masks, of floats or ints as their first use has it.
 */
final class VectorEmitter extends Emitter {
  /** Before this JDK, turning a mask into bits is not an intrinsic. */
  private static final boolean MASK_TO_BITS = Runtime.version().feature() >= 21;

  private final VectorApi api;
  private final int width = Vectors.bits() / Integer.SIZE;
  private final @Nullable Local[] vectors;

  /** For each element, the mask of each boolean instruction. */
  private final @Nullable Local[][] masks;

  /** The words of the primitive's {@link Edges}. */
  private final Local[] edges;

  private final Map<String, Local> shared = new HashMap<>();
  private @Nullable Piece piece;

  VectorEmitter(GroupCode group) {
    super(group, "Vector");
    api = Vectors.haveIntrinsics() ? new VectorIntrinsics(method) : new VectorApi(method);
    vectors = new Local[code.size()];
    masks = new Local[2][code.size()];
    edges = new Local[group.edges() * Edges.WORDS];
    if (edges.length > 0) {
      open(PieceTable.EDGES.ordinal());
    }
  }

  @Override
  int width() {
    return width;
  }

  @Override
  boolean needsPrimitive() {
    return edges.length > 0 || super.needsPrimitive();
  }

  @Override
  void beginPrimitive(Local number) {
    if (edges.length > 0) {
      Local start = method.push(number).push(Edges.STRIDE).op(IMUL).keepInt();
      Address first = inTable(PieceTable.EDGES.ordinal(), start);
      Arrays.setAll(edges, word -> method.push(first.plus(word)).op(IALOAD).keepInt());
    }
  }

  @Override
  void forLanesOf(Piece piece, Consumer<Local> lanes) {
    this.piece = piece;
    Local lane = method.push(0).keepInt();
    if (width == Lanes.BLOCK) {
      lanes.accept(lane);
    } else {
      method.count(lane, method.push(Lanes.BLOCK).keepInt(), width, () -> lanes.accept(lane));
    }
  }

  @Override
  void emitLanes(int index, Position position) {
    Instruction instruction = code.get(index);
    Element element = Element.of(instruction.type());
    switch (instruction.kind()) {
      case APPLY -> apply(index);
      case STORE, STORE_SLOT, STORE_PIXELS ->
          api.store(element, vector(instruction.a()), addressOf(instruction, position));
      case LOAD_COVERED -> masks[INT.ordinal()][index] = covered(position);
      case STORE_COVERED -> storeCovered(instruction.a(), position);
      case PIXEL_X, PIXEL_Y -> vectors[index] = coordinates(instruction.kind(), position);
      case DERIVATIVE_X, DERIVATIVE_Y -> vectors[index] = derivative(instruction, position);
      default -> vectors[index] = api.load(element, addressOf(instruction, position));
    }
  }

  private void apply(int index) {
    Instruction instruction = code.get(index);
    Op op = instruction.operation();
    int a = instruction.a();
    int b = instruction.b();
    if (instruction.type() != Type.BOOL) {
      vectors[index] = compute(instruction);
    } else if (code.get(a).type() != Type.BOOL) {
      Element element = Element.of(code.get(a).type());
      masks[element.ordinal()][index] = api.compare(element, op, vector(a), vector(b));
    } else if (op == Op.SELECT || op == Op.XOR) {
      vectors[index] = compute(instruction);
    } else {
      Element element = masks[FLOAT.ordinal()][a] != null ? FLOAT : INT;
      masks[element.ordinal()][index] =
          op == Op.NOT
              ? api.invertMask(element, mask(a, element))
              : api.combineMasks(element, op, mask(a, element), mask(b, element));
    }
  }

  private Local compute(Instruction instruction) {
    Element element = Element.of(instruction.type());
    Op op = instruction.operation();
    int b = instruction.b();
    if (op == Op.SELECT) {
      return api.blend(element, mask(instruction.a(), element), vector(b), vector(instruction.c()));
    }
    Local a = vector(instruction.a());
    if (element == FLOAT && (op == Op.MIN || op == Op.MAX)) {
      Local other = vector(b);
      Local takeOther =
          op == Op.MIN ? api.compare(FLOAT, Op.LT, other, a) : api.compare(FLOAT, Op.LT, a, other);
      return api.blend(FLOAT, takeOther, other, a);
    }
    return switch (op) {
      case INT_TO_FLOAT -> api.toFloats(a);
      case FLOAT_BITS, BITS_FLOAT -> api.reinterpretAs(element, a);
      case NOT -> api.binary(INT, Op.XOR, a, constant(-1));
      case NEG ->
          element == INT ? api.binary(INT, Op.SUB, constant(0), a) : api.unary(FLOAT, op, a);
      case ABS, SQRT -> api.unary(element, op, a);
      case SHL, SHR, USHR ->
          code.get(b).rate() == Rate.LANE
              ? api.binary(INT, op, a, vector(b))
              : api.shift(op, a, scalars[b]);
      default -> api.binary(element, op, a, vector(b));
    };
  }

  /** Gathers a sign bit from the piece's word and from each edge: it is set where a lane is out. */
  private Local covered(Position position) {
    Local word = api.broadcast(INT, Objects.requireNonNull(piece).word());
    Local bit = api.binary(INT, Op.AND, word, perLane("PIXEL_BIT", INT, position));
    if (edges.length == 0) {
      return api.compare(INT, Op.NE, bit, constant(0));
    }
    Local signs = api.binary(INT, Op.ADD, bit, constant(-1));
    for (int at = 0; at < edges.length; at += Edges.WORDS) {
      Local sum = api.broadcast(INT, edges[at + 2]);
      for (int axis = 0; axis < 2; axis++) {
        Local along = coordinates(axis == 0 ? Kind.PIXEL_X : Kind.PIXEL_Y, position);
        Local term = api.binary(INT, Op.MUL, along, api.broadcast(INT, edges[at + axis]));
        sum = api.binary(INT, Op.ADD, sum, term);
      }
      signs = api.binary(INT, Op.OR, signs, sum);
    }
    return api.compare(INT, Op.LT, constant(-1), signs);
  }

  /** Replaces this round's bits of the piece's word. */
  private void storeCovered(int covered, Position position) {
    Local mask = mask(covered, INT);
    if (MASK_TO_BITS) {
      api.maskBits(mask).push(position.inBlock()).op(ISHL);
    } else {
      api.orOfLanes(api.blend(INT, mask, perLane("PIXEL_BIT", INT, position), constant(0)));
    }
    Local kept = method.keepInt();
    method.push(Objects.requireNonNull(piece).address()).op(DUP2).op(IALOAD);
    method.push((1 << width) - 1).push(position.inBlock()).op(ISHL).push(-1).op(IXOR).op(IAND);
    method.push(kept).op(IOR).op(IASTORE);
  }

  private Local derivative(Instruction instruction, Position position) {
    boolean inX = instruction.kind() == Kind.DERIVATIVE_X;
    int side = inX ? 1 : 4;
    Local flags = perLane(inX ? "SECOND_IN_X" : "SECOND_IN_Y", FLOAT, position);
    Local zero = api.broadcast(FLOAT, method.push(0f).keepFloat());
    Local second = api.compare(FLOAT, Op.LT, zero, flags);
    Address address = addressOf(instruction, position);
    Local here = api.load(FLOAT, address);
    Local high = api.blend(FLOAT, second, here, api.load(FLOAT, address.plus(side)));
    Local low = api.blend(FLOAT, second, api.load(FLOAT, address.plus(-side)), here);
    return api.binary(FLOAT, Op.SUB, high, low);
  }

  private Local coordinates(Kind axis, Position position) {
    return shared.computeIfAbsent(axis.name(), unused -> api.load(INT, coordinate(axis, position)));
  }

  /** This round's part of one of the arrays in {@link Scalars}. */
  private Local perLane(String array, Element element, Position position) {
    return shared.computeIfAbsent(
        array,
        unused -> {
          Local table = method.constant(Method.SCALARS, array, "[" + element.scalar).keepObject();
          return api.load(element, new Address(table, position.inBlock(), 0));
        });
  }

  private Local constant(int value) {
    return shared.computeIfAbsent(
        Integer.toString(value), unused -> api.broadcast(INT, method.push(value).keepInt()));
  }

  /** An instruction's result as a vector; a boolean's is of words. */
  private Local vector(int index) {
    Local vector = vectors[index];
    if (vector == null) {
      vector =
          code.get(index).rate() == Rate.LANE
              ? api.blend(INT, mask(index, INT), constant(-1), constant(0))
              : api.broadcast(Element.of(code.get(index).type()), scalars[index]);
      vectors[index] = vector;
    }
    return vector;
  }

  private Local mask(int index, Element element) {
    Local mask = masks[element.ordinal()][index];
    if (mask == null) {
      mask =
          element == INT && masks[FLOAT.ordinal()][index] == null
              ? api.compare(INT, Op.NE, vector(index), constant(0))
              : api.castMask(element, mask(index, element.other()));
      masks[element.ordinal()][index] = mask;
    }
    return mask;
  }
}
