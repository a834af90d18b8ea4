package org.tepui.swrast.kernel;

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
    return method.callStatic(e.owner, "broadcast", "(" + SPECIES + e.scalar + ")" + e.vector);
  }

  /** species, array, index. */
  Method load(Element e) {
    return method.callStatic(
        e.owner, "fromArray", "(" + SPECIES + "[" + e.scalar + "I)" + e.vector);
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
    return method.call(e.owner, "lanewise", "(" + operatorType("Unary") + ")" + e.vector);
  }

  /** vector, operator, vector. */
  Method binary(Element e) {
    return method.call(
        e.owner, "lanewise", "(" + operatorType("Binary") + ANY_VECTOR + ")" + e.vector);
  }

  /** int vector, operator, int. */
  Method shift() {
    Element e = Element.INT;
    return method.call(e.owner, "lanewise", "(" + operatorType("Binary") + "I)" + e.vector);
  }

  /** vector, operator, vector. */
  Method compare(Element e) {
    return method.call(
        e.owner, "compare", "(" + operatorType("Comparison") + ANY_VECTOR + ")" + ANY_MASK);
  }

  /** vector where false, vector where true, mask. */
  Method blend(Element e) {
    return method.call(e.owner, "blend", "(" + ANY_VECTOR + ANY_MASK + ")" + e.vector);
  }

  /** vector of the other element. */
  Method reinterpretAs(Element e) {
    return e == Element.FLOAT
        ? method.call(Element.INT.owner, "reinterpretAsFloats", "()" + e.vector)
        : method.call(Element.FLOAT.owner, "reinterpretAsInts", "()" + e.vector);
  }

  /** int vector. */
  Method toFloats() {
    operator("I2F");
    species(Element.FLOAT).push(0);
    String descriptor = "(" + operatorType("Conversion") + SPECIES + "I)" + ANY_VECTOR;
    return method.call(Element.INT.owner, "convertShape", descriptor).cast(Element.FLOAT.owner);
  }

  /** int vector. */
  Method orOfLanes() {
    operator("OR");
    return method.call(Element.INT.owner, "reduceLanes", "(" + operatorType("Associative") + ")I");
  }

  /** mask, mask. */
  Method combineMasks(String name) {
    return method.call(MASK, name, "(" + ANY_MASK + ")" + ANY_MASK);
  }

  /** mask. */
  Method invertMask() {
    return method.call(MASK, "not", "()" + ANY_MASK);
  }

  /** mask of the other element. */
  Method castMask(Element e) {
    return species(e).call(MASK, "cast", "(" + SPECIES + ")" + ANY_MASK);
  }

  /** mask. */
  Method maskBits() {
    return method.call(MASK, "toLong", "()J");
  }

  private static String operatorType(String kind) {
    return "L" + OPERATORS + "$" + kind + ";";
  }
}
