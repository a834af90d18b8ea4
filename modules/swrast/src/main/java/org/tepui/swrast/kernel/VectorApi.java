package org.tepui.swrast.kernel;

import org.objectweb.asm.Opcodes;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Method.Address;
import org.tepui.swrast.kernel.Method.Local;

/**
 * Emits calls to the Vector API. Only floats and ints of one width are used: more species would
 * pollute the API's type profiles, and C2 would box.
 */
class VectorApi {
  private static final String PACKAGE = "jdk/incubator/vector/";
  private static final String OPERATORS = PACKAGE + "VectorOperators";
  private static final String MASK = PACKAGE + "VectorMask";
  private static final String ANY_VECTOR = "L" + PACKAGE + "Vector;";
  private static final String ANY_MASK = "L" + MASK + ";";
  private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";

  /** The lanes of a vector, or those that a mask selects. */
  enum Element {
    FLOAT("FloatVector", "F"),
    INT("IntVector", "I");

    final String owner;
    final String scalar;
    private final String vector;

    Element(String name, String scalar) {
      this.owner = PACKAGE + name;
      this.vector = "L" + owner + ";";
      this.scalar = scalar;
    }

    static Element of(Type type) {
      return type == Type.FLOAT ? FLOAT : INT;
    }

    Element other() {
      return this == FLOAT ? INT : FLOAT;
    }
  }

  final Method method;

  VectorApi(Method method) {
    this.method = method;
  }

  Local broadcast(Element e, Local scalar) {
    species(e).push(scalar);
    method.callStatic(e.owner, "broadcast", "(" + SPECIES + e.scalar + ")" + e.vector);
    return keepVector(e);
  }

  Local load(Element e, Address from) {
    species(e).push(from);
    method.callStatic(e.owner, "fromArray", "(" + SPECIES + "[" + e.scalar + "I)" + e.vector);
    return keepVector(e);
  }

  void store(Element e, Local vector, Address to) {
    method.push(vector).push(to).call(e.owner, "intoArray", "([" + e.scalar + "I)V");
  }

  Local unary(Element e, Op op, Local a) {
    method.push(a);
    operator(op.name()).call(e.owner, "lanewise", "(" + operatorType("Unary") + ")" + e.vector);
    return keepVector(e);
  }

  Local binary(Element e, Op op, Local a, Local b) {
    method.push(a);
    operator(nameOf(op)).push(b);
    method.call(e.owner, "lanewise", "(" + operatorType("Binary") + ANY_VECTOR + ")" + e.vector);
    return keepVector(e);
  }

  /** Shifts all lanes by the same scalar count. */
  Local shift(Op op, Local a, Local count) {
    Element e = Element.INT;
    method.push(a);
    operator(nameOf(op)).push(count);
    method.call(e.owner, "lanewise", "(" + operatorType("Binary") + "I)" + e.vector);
    return keepVector(e);
  }

  Local compare(Element e, Op op, Local a, Local b) {
    method.push(a);
    operator(op.name()).push(b);
    method.call(e.owner, "compare", "(" + operatorType("Comparison") + ANY_VECTOR + ")" + ANY_MASK);
    return keepMask(e);
  }

  Local blend(Element e, Local mask, Local ifTrue, Local ifFalse) {
    method.push(ifFalse).push(ifTrue).push(mask);
    method.call(e.owner, "blend", "(" + ANY_VECTOR + ANY_MASK + ")" + e.vector);
    return keepVector(e);
  }

  /** The same bits as a vector of {@code e}. */
  Local reinterpretAs(Element e, Local other) {
    String name = e == Element.FLOAT ? "reinterpretAsFloats" : "reinterpretAsInts";
    method.push(other).call(e.other().owner, name, "()" + e.vector);
    return keepVector(e);
  }

  Local toFloats(Local ints) {
    method.push(ints);
    operator("I2F");
    species(Element.FLOAT).push(0);
    String descriptor = "(" + operatorType("Conversion") + SPECIES + "I)" + ANY_VECTOR;
    method.call(Element.INT.owner, "convertShape", descriptor);
    return keepVector(Element.FLOAT);
  }

  /** Leaves an int on the stack. */
  final Method orOfLanes(Local ints) {
    method.push(ints);
    operator("OR");
    return method.call(Element.INT.owner, "reduceLanes", "(" + operatorType("Associative") + ")I");
  }

  final Local combineMasks(Element e, Op op, Local a, Local b) {
    method.push(a).push(b).call(MASK, op == Op.AND ? "and" : "or", "(" + ANY_MASK + ")" + ANY_MASK);
    return keepMask(e);
  }

  final Local invertMask(Element e, Local mask) {
    method.push(mask).call(MASK, "not", "()" + ANY_MASK);
    return keepMask(e);
  }

  /** The same lanes as a mask of {@code e}. */
  final Local castMask(Element e, Local other) {
    method.push(other);
    species(e).call(MASK, "cast", "(" + SPECIES + ")" + ANY_MASK);
    return keepMask(e);
  }

  /** Leaves an int on the stack. */
  final Method maskBits(Local mask) {
    return method.push(mask).call(MASK, "toLong", "()J").op(Opcodes.L2I);
  }

  /** Pops a vector, and tells C2 its class; see {@link VectorClasses}. */
  final Local keepVector(Element e) {
    return keepAs(e.name(), e.owner);
  }

  final Local keepMask(Element e) {
    return keepAs(e.name() + "_MASK", MASK);
  }

  private Local keepAs(String constant, String declaredType) {
    pushClass(constant).op(Opcodes.SWAP);
    method.call("java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;");
    return method.cast(declaredType).keepObject();
  }

  /** Pushes one of the {@link VectorClasses}. */
  final Method pushClass(String constant) {
    return method.constant(Method.nameOf(VectorClasses.class), constant, "Ljava/lang/Class;");
  }

  /** Pops a mask whose class C2 knows already. */
  final Local keepKnownMask() {
    return method.cast(MASK).keepObject();
  }

  private Method species(Element element) {
    return method.constant(element.owner, "SPECIES_" + Vectors.bits(), SPECIES);
  }

  private static String nameOf(Op op) {
    return switch (op) {
      case SHL -> "LSHL";
      case SHR -> "ASHR";
      case USHR -> "LSHR";
      default -> op.name();
    };
  }

  /** Pushes one of the constants of {@code VectorOperators}. */
  private Method operator(String name) {
    String kind =
        switch (name) {
          case "NEG", "ABS", "SQRT" -> "Unary";
          case "ADD", "MUL", "MIN", "MAX", "AND", "OR", "XOR" -> "Associative";
          case "LT", "LE", "EQ", "NE" -> "Comparison";
          case "I2F" -> "Conversion";
          default -> "Binary";
        };
    return method.constant(OPERATORS, name, operatorType(kind));
  }

  private static String operatorType(String kind) {
    return "L" + OPERATORS + "$" + kind + ";";
  }
}
