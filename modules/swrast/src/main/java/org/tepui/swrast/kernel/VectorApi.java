package org.tepui.swrast.kernel;

import org.objectweb.asm.Opcodes;
import org.tepui.shader.ir.Type;

/**
 * Emits calls to the Vector API, on operands that are already on the stack. Only floats and ints of
 * one width are used: more species would pollute the API's type profiles, and C2 would box.
 */
final class VectorApi {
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

    private final String owner;
    private final String vector;
    private final String scalar;

    Element(String name, String scalar) {
      this.owner = PACKAGE + name;
      this.vector = "L" + owner + ";";
      this.scalar = scalar;
    }

    static Element of(Type type) {
      return type == Type.FLOAT ? FLOAT : INT;
    }
  }

  private final Method method;
  private final int bits;

  VectorApi(Method method, int bits) {
    this.method = method;
    this.bits = bits;
  }

  Method species(Element element) {
    return method.constant(element.owner, "SPECIES_" + bits, SPECIES);
  }

  /** species, scalar. */
  Method broadcast(Element e) {
    method.callStatic(e.owner, "broadcast", "(" + SPECIES + e.scalar + ")" + e.vector);
    return exactVector(e);
  }

  /** species, array, index. */
  Method load(Element e) {
    method.callStatic(e.owner, "fromArray", "(" + SPECIES + "[" + e.scalar + "I)" + e.vector);
    return exactVector(e);
  }

  /** vector, array, index. */
  void store(Element e) {
    method.call(e.owner, "intoArray", "([" + e.scalar + "I)V");
  }

  /** Pushes one of the constants of {@code VectorOperators}. */
  Method operator(String name) {
    String kind =
        switch (name) {
          case "NEG", "ABS", "SQRT", "NOT" -> "Unary";
          case "ADD", "MUL", "MIN", "MAX", "AND", "OR", "XOR" -> "Associative";
          case "LT", "LE", "EQ", "NE" -> "Comparison";
          case "I2F" -> "Conversion";
          default -> "Binary";
        };
    return method.constant(OPERATORS, name, operatorType(kind));
  }

  /** vector, operator. */
  Method unary(Element e) {
    method.call(e.owner, "lanewise", "(" + operatorType("Unary") + ")" + e.vector);
    return exactVector(e);
  }

  /** vector, operator, vector. */
  Method binary(Element e) {
    method.call(e.owner, "lanewise", "(" + operatorType("Binary") + ANY_VECTOR + ")" + e.vector);
    return exactVector(e);
  }

  /** int vector, operator, int. */
  Method shift() {
    Element e = Element.INT;
    method.call(e.owner, "lanewise", "(" + operatorType("Binary") + "I)" + e.vector);
    return exactVector(e);
  }

  /** vector, operator, vector. */
  Method compare(Element e) {
    method.call(e.owner, "compare", "(" + operatorType("Comparison") + ANY_VECTOR + ")" + ANY_MASK);
    return exactMask(e);
  }

  /** vector where false, vector where true, mask. */
  Method blend(Element e) {
    method.call(e.owner, "blend", "(" + ANY_VECTOR + ANY_MASK + ")" + e.vector);
    return exactVector(e);
  }

  /** vector of the other element. */
  Method reinterpretAs(Element e) {
    if (e == Element.FLOAT) {
      method.call(Element.INT.owner, "reinterpretAsFloats", "()" + e.vector);
    } else {
      method.call(Element.FLOAT.owner, "reinterpretAsInts", "()" + e.vector);
    }
    return exactVector(e);
  }

  /** int vector. */
  Method toFloats() {
    operator("I2F");
    species(Element.FLOAT).push(0);
    String descriptor = "(" + operatorType("Conversion") + SPECIES + "I)" + ANY_VECTOR;
    method.call(Element.INT.owner, "convertShape", descriptor);
    return exactVector(Element.FLOAT);
  }

  /** int vector. */
  Method orOfLanes() {
    operator("OR");
    return method.call(Element.INT.owner, "reduceLanes", "(" + operatorType("Associative") + ")I");
  }

  /** mask, mask. */
  Method combineMasks(Element e, String name) {
    method.call(MASK, name, "(" + ANY_MASK + ")" + ANY_MASK);
    return exactMask(e);
  }

  /** mask. */
  Method invertMask(Element e) {
    method.call(MASK, "not", "()" + ANY_MASK);
    return exactMask(e);
  }

  /** mask of the other element. */
  Method castMask(Element e) {
    species(e).call(MASK, "cast", "(" + SPECIES + ")" + ANY_MASK);
    return exactMask(e);
  }

  /** mask. */
  Method maskBits() {
    return method.call(MASK, "toLong", "()J");
  }

  private Method exactVector(Element e) {
    return exact(e.name(), e.owner);
  }

  private Method exactMask(Element e) {
    return exact(e.name() + "_MASK", MASK);
  }

  /** Tells C2 the class of the result on the stack; see {@link VectorClasses}. */
  private Method exact(String constant, String declaredType) {
    method
        .constant(Method.nameOf(VectorClasses.class), constant, "Ljava/lang/Class;")
        .op(Opcodes.SWAP);
    return method
        .call("java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;")
        .cast(declaredType);
  }

  private static String operatorType(String kind) {
    return "L" + OPERATORS + "$" + kind + ";";
  }
}
