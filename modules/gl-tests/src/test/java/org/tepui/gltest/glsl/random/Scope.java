package org.tepui.gltest.glsl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** What the code that is being written can use, and the source of its choices. */
final class Scope {
  static final int LONGEST_SHORT_ARRAY = 4;

  /** Bounds what a call adds to the time that a shader takes to compile and to run. */
  private static final int COSTLIEST_CALL = 300;

  enum Access {
    READ_ONLY,
    GLOBAL,
    LOCAL
  }

  record Variable(String name, Type type, Access access) {}

  /** The direction is "in", "const in", "out" or "inout". */
  record Parameter(String direction, Type type) {
    boolean isCopiedOut() {
      return direction.endsWith("out");
    }
  }

  /**
   * A function that has been written.
   *
   * @param pure it has no effect, so that the order of operands cannot matter
   */
  record Function(String name, Type result, List<Parameter> parameters, boolean pure, int work) {}

  final Random random;
  final List<Variable> variables = new ArrayList<>();
  final List<Function> functions = new ArrayList<>();
  final List<Type> structs = new ArrayList<>();

  /** The most times that the present code runs in a call of its function. */
  int rounds = 1;

  /** The operations of the present function, counting rounds and calls. */
  int work;

  private final Set<String> traits;
  private int names;

  Scope(Random random, Set<String> traits) {
    this.random = random;
    this.traits = traits;
  }

  boolean has(String trait) {
    return trait.equals("any") || traits.contains(trait);
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String name(String prefix) {
    return prefix + names++;
  }

  /** A type that can be passed, returned and assigned. */
  Type valueType() {
    if (has("120") && oneIn(10)) {
      return elementType().times(2 + random.nextInt(LONGEST_SHORT_ARRAY - 1));
    }
    return elementType();
  }

  Type elementType() {
    return any(!structs.isEmpty() && oneIn(7) ? structs : Type.BASIC);
  }

  List<Function> affordableFunctions() {
    return functions.stream().filter(function -> function.work * rounds <= COSTLIEST_CALL).toList();
  }

  void forgetVariablesAfter(int count) {
    variables.subList(count, variables.size()).clear();
  }
}
