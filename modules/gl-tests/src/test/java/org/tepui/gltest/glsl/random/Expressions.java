package org.tepui.gltest.glsl.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tepui.gltest.glsl.random.Rule.Growth;
import org.tepui.gltest.glsl.random.Type.Kind;

/** Writes expressions that have no effect. */
record Expressions(Scope scope) {
  /** Of a float's 24, which leaves a compiler room to reorder. */
  private static final int MOST_BITS = 22;

  /** What a variable has on each side of the point. */
  private static final int STORED_BITS = 3;

  private static final Pattern OPERAND = Pattern.compile("([$~])(\\w+)");

  /** Each of its scalars is a multiple of 2^-fraction, and at most 2^whole in size. */
  private record Term(String text, int whole, int fraction) {
    Term(String text) {
      this(text, STORED_BITS, STORED_BITS);
    }

    Term fitted() {
      return whole <= STORED_BITS && fraction <= STORED_BITS ? this : new Term("fit(" + text + ")");
    }
  }

  /** An exact value that a variable may hold. */
  String value(Type type, int depth) {
    return term(type, depth).fitted().text;
  }

  /** A value from -1 to 1 that drivers may approximate. */
  String inexact(Type type, int depth) {
    List<Rule> rules =
        rules(type, true).stream().filter(rule -> depth > 0 || !rule.text().contains("~")).toList();
    return OPERAND
        .matcher(scope.any(rules).text())
        .replaceAll(
            operand ->
                operand.group(1).equals("~")
                    ? inexact(Type.named(operand.group(2)), depth - 1)
                    : "(" + value(Type.named(operand.group(2)), depth) + ")");
  }

  private Term term(Type type, int depth) {
    scope.work += scope.rounds;
    if (depth <= 0 || scope.oneIn(6)) {
      return new Term(leaf(type));
    }
    int choice = scope.random.nextInt(12);
    List<Scope.Function> functions =
        scope.affordableFunctions().stream()
            .filter(function -> function.pure() && function.result().reaches(type, false))
            .toList();
    if (choice < 3 && !functions.isEmpty()) {
      Scope.Function function = scope.any(functions);
      return new Term(partOf(call(function, depth - 1), function.result(), type, false));
    }
    if (choice == 3 && type.kind() != Kind.ARRAY) {
      return new Term(
          "(%s ? %s : %s)"
              .formatted(value(Type.BOOL, depth), value(type, depth - 1), value(type, depth - 1)));
    }
    if (choice == 4 && type.equals(Type.BOOL)) {
      Type compared = scope.valueType();
      return new Term("(" + leaf(compared) + " == " + value(compared, depth - 1) + ")");
    }
    List<Rule> rules = rules(type, false);
    if (rules.isEmpty() || (choice == 5 && type.kind() != Kind.SCALAR)) {
      return new Term(construct(type, part -> value(part, depth - 1)));
    }
    return apply(scope.any(rules), depth - 1);
  }

  private List<Rule> rules(Type type, boolean inexact) {
    return Rule.ALL.stream()
        .filter(rule -> rule.result().equals(type) && scope.has(rule.needs()))
        .filter(rule -> (rule.growth() == Growth.INEXACT) == inexact)
        .toList();
  }

  private Term apply(Rule rule, int depth) {
    Matcher operands = OPERAND.matcher(rule.text());
    List<Term> terms =
        new ArrayList<>(
            operands.results().map(found -> term(Type.named(found.group(2)), depth)).toList());
    Term size = size(rule.growth(), terms);
    if (size.whole + size.fraction > MOST_BITS) {
      terms.replaceAll(Term::fitted);
      size = size(rule.growth(), terms);
    }
    String text = operands.replaceAll(found -> terms.remove(0).text);
    if (!rule.result().isNumeric()) {
      return new Term(text);
    }
    return new Term(text, size.whole, size.fraction);
  }

  private static Term size(Growth growth, List<Term> operands) {
    int whole = operands.stream().mapToInt(Term::whole).max().orElseThrow();
    int fraction = operands.stream().mapToInt(Term::fraction).max().orElseThrow();
    return new Term(
        "",
        growth.degree * whole + growth.moreWhole,
        growth.degree * fraction + growth.moreFraction);
  }

  private String call(Scope.Function function, int depth) {
    scope.work += scope.rounds * function.work();
    return function.parameters().stream()
        .map(parameter -> value(parameter.type(), depth))
        .collect(Collectors.joining(", ", function.name() + "(", ")"));
  }

  private String leaf(Type type) {
    List<Scope.Variable> sources =
        scope.variables.stream().filter(variable -> variable.type().reaches(type, false)).toList();
    if (scope.oneIn(8)) {
      return constant(type);
    }
    if (sources.isEmpty()) {
      return type.kind() == Kind.SCALAR ? constant(type) : construct(type, this::leaf);
    }
    // The later of two, as the first variables are the same in all lanes.
    int index =
        Math.max(scope.random.nextInt(sources.size()), scope.random.nextInt(sources.size()));
    return partOf(sources.get(index).name(), sources.get(index).type(), type, false);
  }

  String constant(Type type) {
    return switch (type.name()) {
      case "float" ->
          scope.oneIn(3)
              ? scope.any(List.of("0.0", "1.0", "-1.0", "2.0"))
              : Float.toString(scope.random.nextInt(-64, 65) / 8f);
      case "int" -> Integer.toString(scope.random.nextInt(17) - 8);
      case "bool" -> Boolean.toString(scope.random.nextBoolean());
      default -> construct(type, this::constant);
    };
  }

  private static String construct(Type type, Function<Type, String> part) {
    return type.parts().stream()
        .map(part)
        .collect(Collectors.joining(", ", type.name() + "(", ")"));
  }

  /** Selects and indexes until it has the type that is wanted, which {@code type} must reach. */
  String partOf(String text, Type type, Type wanted, boolean written) {
    if (type.kind() == Kind.VECTOR && (wanted.kind() == Kind.VECTOR || !scope.oneIn(4))) {
      boolean whole = type.equals(wanted) && scope.oneIn(2);
      return whole ? text : text + swizzle(type, Math.max(1, wanted.size()), written);
    }
    if (type.equals(wanted)) {
      return text;
    }
    int index =
        scope.any(
            IntStream.range(0, type.size())
                .filter(i -> type.part(i).reaches(wanted, written))
                .boxed()
                .toList());
    String selector = type.kind() == Kind.STRUCT ? ".f" + index : "[" + index(index, type) + "]";
    return partOf(text + selector, type.part(index), wanted, written);
  }

  private String index(int constant, Type type) {
    return scope.oneIn(type.kind() == Kind.ARRAY ? 2 : 4)
        ? "pick(" + value(Type.INT, 0) + ", " + type.size() + ")"
        : Integer.toString(constant);
  }

  private String swizzle(Type vector, int size, boolean distinct) {
    String names = scope.any(List.of("xyzw", "rgba", "stpq")).substring(0, vector.size());
    List<String> letters = new ArrayList<>(names.chars().mapToObj(Character::toString).toList());
    Collections.shuffle(letters, scope.random);
    return IntStream.range(0, size)
        .mapToObj(i -> distinct ? letters.get(i) : scope.any(letters))
        .collect(Collectors.joining("", ".", ""));
  }
}
