package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;
import static org.tepui.swrast.kernel.VectorApi.Element.FLOAT;
import static org.tepui.swrast.kernel.VectorApi.Element.INT;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Instruction.Kind;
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
  private final int width;
  private final @Nullable Local[] vectors;

  /** For each element, the mask of each boolean instruction. */
  private final @Nullable Local[][] masks;

  private final Map<String, Local> shared = new HashMap<>();
  private @Nullable Piece piece;

  VectorEmitter(GroupCode group, int bits) {
    super(group, "Vector");
    api = new VectorApi(method, bits);
    width = bits / Integer.SIZE;
    vectors = new Local[code.size()];
    masks = new Local[2][code.size()];
  }

  @Override
  int width() {
    return width;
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
      case STORE, STORE_SLOT, STORE_PIXELS -> {
        method.push(vector(instruction.a()));
        pushAddress(instruction, position);
        api.store(element);
      }
      case LOAD_COVERED -> masks[INT.ordinal()][index] = covered(position);
      case STORE_COVERED -> storeCovered(instruction.a(), position);
      case PIXEL_X, PIXEL_Y -> {
        api.species(FLOAT);
        pushPixelAddress(instruction, position);
        vectors[index] = api.load(FLOAT).keepObject();
      }
      case DERIVATIVE_X, DERIVATIVE_Y -> vectors[index] = derivative(instruction, position);
      default -> {
        api.species(element);
        pushAddress(instruction, position);
        vectors[index] = api.load(element).keepObject();
      }
    }
  }

  private void apply(int index) {
    Instruction instruction = code.get(index);
    Op op = instruction.operation();
    int a = instruction.a();
    int b = instruction.b();
    if (instruction.type() != Type.BOOL) {
      vectors[index] = compute(instruction).keepObject();
    } else if (code.get(a).type() != Type.BOOL) {
      Element element = Element.of(code.get(a).type());
      masks[element.ordinal()][index] = compare(element, vector(a), op.name(), vector(b));
    } else if (op == Op.SELECT || op == Op.XOR) {
      vectors[index] = compute(instruction).keepObject();
    } else {
      Element element = masks[FLOAT.ordinal()][a] != null ? FLOAT : INT;
      masks[element.ordinal()][index] = combine(op, element, a, b).keepObject();
    }
  }

  private Method combine(Op op, Element element, int a, int b) {
    Local first = mask(a, element);
    if (op == Op.NOT) {
      method.push(first);
      return api.invertMask(element);
    }
    Local second = mask(b, element);
    method.push(first).push(second);
    return api.combineMasks(element, op == Op.AND ? "and" : "or");
  }

  /** Leaves the resulting vector on the stack. */
  private Method compute(Instruction instruction) {
    Element element = Element.of(instruction.type());
    Op op = instruction.operation();
    int b = instruction.b();
    if (op == Op.SELECT) {
      return blend(element, mask(instruction.a(), element), vector(b), vector(instruction.c()));
    }
    Local a = vector(instruction.a());
    if (element == FLOAT && (op == Op.MIN || op == Op.MAX)) {
      Local other = vector(b);
      Local takeOther =
          op == Op.MIN ? compare(FLOAT, other, "LT", a) : compare(FLOAT, a, "LT", other);
      return blend(FLOAT, takeOther, other, a);
    }
    return switch (op) {
      case INT_TO_FLOAT -> {
        method.push(a);
        yield api.toFloats();
      }
      case FLOAT_BITS, BITS_FLOAT -> {
        method.push(a);
        yield api.reinterpretAs(element);
      }
      case NEG, ABS, SQRT, NOT -> {
        method.push(a);
        api.operator(op.name());
        yield api.unary(element);
      }
      case SHL -> shift(a, "LSHL", b);
      case SHR -> shift(a, "ASHR", b);
      case USHR -> shift(a, "LSHR", b);
      default -> binary(element, a, op.name(), vector(b));
    };
  }

  private Method shift(Local vector, String operator, int count) {
    if (code.get(count).rate() == Rate.LANE) {
      return binary(INT, vector, operator, vector(count));
    }
    method.push(vector);
    api.operator(operator).push(scalars[count]);
    return api.shift();
  }

  private Method binary(Element element, Local a, String operator, Local b) {
    method.push(a);
    api.operator(operator).push(b);
    return api.binary(element);
  }

  private Local compare(Element element, Local a, String operator, Local b) {
    method.push(a);
    api.operator(operator).push(b);
    return api.compare(element).keepObject();
  }

  private Method blend(Element element, Local mask, Local ifTrue, Local ifFalse) {
    method.push(ifFalse).push(ifTrue).push(mask);
    return api.blend(element);
  }

  private Local covered(Position position) {
    Piece current = Objects.requireNonNull(piece);
    api.species(INT).push(current.list()).push(current.coverageIndex()).op(IALOAD);
    Local word = api.broadcast(INT).keepObject();
    Local bits = perLane("PIXEL_BIT", INT, position);
    return compare(INT, binary(INT, word, "AND", bits).keepObject(), "EQ", bits);
  }

  /** Replaces this round's bits of the coverage word; later rounds have yet to read the others. */
  private void storeCovered(int covered, Position position) {
    Local mask = mask(covered, INT);
    Local kept;
    if (MASK_TO_BITS) {
      method.push(mask);
      kept = api.maskBits().op(L2I).push(position.inBlock()).op(ISHL).keepInt();
    } else {
      blend(INT, mask, perLane("PIXEL_BIT", INT, position), constant(0));
      kept = api.orOfLanes().keepInt();
    }
    Piece current = Objects.requireNonNull(piece);
    method.push(current.list()).push(current.coverageIndex()).op(DUP2).op(IALOAD);
    method.push((1 << width) - 1).push(position.inBlock()).op(ISHL).push(-1).op(IXOR).op(IAND);
    method.push(kept).op(IOR).op(IASTORE);
  }

  private Local derivative(Instruction instruction, Position position) {
    boolean inX = instruction.kind() == Kind.DERIVATIVE_X;
    int side = inX ? 1 : 4;
    Local flags = perLane(inX ? "SECOND_IN_X" : "SECOND_IN_Y", FLOAT, position);
    api.species(FLOAT).push(0f);
    Local second = compare(FLOAT, api.broadcast(FLOAT).keepObject(), "LT", flags);
    Local here = neighbour(instruction, position, 0);
    Local high = blend(FLOAT, second, here, neighbour(instruction, position, side)).keepObject();
    Local low = blend(FLOAT, second, neighbour(instruction, position, -side), here).keepObject();
    return binary(FLOAT, high, "SUB", low).keepObject();
  }

  private Local neighbour(Instruction instruction, Position position, int distance) {
    api.species(FLOAT);
    pushAddress(instruction, position);
    method.plus(distance);
    return api.load(FLOAT).keepObject();
  }

  /** This round's part of one of the arrays in {@link Scalars}. */
  private Local perLane(String array, Element element, Position position) {
    return shared.computeIfAbsent(
        array,
        unused -> {
          api.species(element).constant(Method.SCALARS, array, element == FLOAT ? "[F" : "[I");
          method.push(position.inBlock());
          return api.load(element).keepObject();
        });
  }

  private Local constant(int value) {
    return shared.computeIfAbsent(
        Integer.toString(value),
        unused -> {
          api.species(INT).push(value);
          return api.broadcast(INT).keepObject();
        });
  }

  /** An instruction's result as a vector; a boolean's is of words. The stack is left as it was. */
  private Local vector(int index) {
    Local vector = vectors[index];
    if (vector == null) {
      Element element = Element.of(code.get(index).type());
      if (code.get(index).rate() == Rate.LANE) {
        vector = blend(INT, mask(index, INT), constant(-1), constant(0)).keepObject();
      } else {
        api.species(element).push(scalars[index]);
        vector = api.broadcast(element).keepObject();
      }
      vectors[index] = vector;
    }
    return vector;
  }

  private Local mask(int index, Element element) {
    Local mask = masks[element.ordinal()][index];
    if (mask == null) {
      if (element == INT && masks[FLOAT.ordinal()][index] == null) {
        mask = compare(INT, vector(index), "NE", constant(0));
      } else {
        method.push(mask(index, element == INT ? FLOAT : INT));
        mask = api.castMask(element).keepObject();
      }
      masks[element.ordinal()][index] = mask;
    }
    return mask;
  }
}
