package org.tepui.gltest.glsl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tepui.gltest.glsl.random.Scope.Access;
import org.tepui.gltest.glsl.random.Scope.Variable;
import org.tepui.gltest.glsl.random.Type.Kind;

/** Writes the statements of one function. */
final class Statements {
  private static final int DEPTH = 2;
  private static final int MOST_ROUNDS = 4;

  /** After so much work, blocks end early. */
  private static final int ENOUGH = 400;

  private final Scope scope;
  private final Expressions expressions;
  private final boolean pure;
  private final Supplier<String> exit;
  private int openLoops;

  /** {@code exit} writes a way to leave the function. */
  Statements(Scope scope, boolean pure, Supplier<String> exit) {
    this.scope = scope;
    this.pure = pure;
    this.exit = exit;
    expressions = new Expressions(scope);
  }

  /** Statements whose variables stay in scope. */
  String sequence(int count, int nesting) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count && (i == 0 || scope.work < ENOUGH); i++) {
      text.append(statement(nesting)).append('\n');
    }
    return text.toString();
  }

  private String block(int nesting) {
    int outer = scope.variables.size();
    String text = sequence(1 + scope.random.nextInt(3), nesting);
    if (openLoops > 0 && scope.oneIn(2)) {
      text += "if (" + condition() + ") " + jump() + "\n" + statement(0) + "\n";
    }
    text += pure ? "" : observeAfter(outer);
    scope.forgetVariablesAfter(outer);
    return "{\n" + text.indent(2) + "}";
  }

  private String statement(int nesting) {
    return switch (scope.random.nextInt(nesting == 0 ? 10 : 15)) {
      case 0, 1 -> declaration();
      case 2, 3 -> assignment();
      case 4 -> update();
      case 5 -> pure ? assignment() : observeValue();
      case 6 -> pure ? update() : blend();
      case 7, 8 -> pure ? assignment() : call();
      case 9 -> scope.oneIn(2) ? arrayDeclaration() : "if (" + rare() + ") " + jump();
      case 10 -> "if (" + condition() + ") " + block(nesting - 1);
      case 11 -> "if (" + condition() + ") " + block(nesting - 1) + " else " + block(nesting - 1);
      case 12 -> "if (" + rare() + ") " + jump() + " else " + block(nesting - 1);
      default -> loop(nesting - 1);
    };
  }

  private String declaration() {
    Type type = scope.valueType();
    String value = expressions.value(type, DEPTH);
    return declare(type, Access.LOCAL) + " = " + value + ";";
  }

  private String declare(Type type, Access access) {
    String name = scope.name("v");
    scope.variables.add(new Variable(name, type, access));
    return type.declare(name);
  }

  /** Half of them are long enough to be kept in memory. */
  private String arrayDeclaration() {
    boolean isLong = scope.oneIn(2);
    Type element =
        isLong ? Type.named(scope.any(List.of("float", "int", "vec2"))) : scope.elementType();
    int length = isLong ? 17 + scope.random.nextInt(4) : 2 + scope.random.nextInt(3);
    String value = expressions.value(element, isLong ? 0 : 1);
    if (element.isNumeric()) {
      value = "fit(" + value + " + " + element.scalar().name() + "(k))";
    }
    String declaration = declare(element.times(length), Access.LOCAL);
    String name = scope.variables.get(scope.variables.size() - 1).name();
    return "%s; for (int k = 0; k < %d; k++) %s[k] = %s;"
        .formatted(declaration, length, name, value);
  }

  private List<Variable> writable() {
    return scope.variables.stream()
        .filter(each -> each.access() == Access.LOCAL || (each.access() == Access.GLOBAL && !pure))
        .toList();
  }

  private String assignment() {
    if (writable().isEmpty()) {
      return declaration();
    }
    Variable target = scope.any(writable());
    Type type = somePart(target.type());
    return expressions.partOf(target.name(), target.type(), type, true)
        + " = "
        + expressions.value(type, DEPTH)
        + ";";
  }

  private Type somePart(Type type) {
    boolean assignable =
        type.kind() != Kind.ARRAY || (scope.has("120") && type.size() <= Scope.LONGEST_SHORT_ARRAY);
    if (type.kind() == Kind.SCALAR || (assignable && scope.oneIn(2))) {
      return type;
    }
    if (type.kind() == Kind.VECTOR && scope.oneIn(2)) {
      return Type.named(type.name().replaceAll("\\d", "2"));
    }
    return somePart(scope.any(type.parts()));
  }

  private String update() {
    List<Variable> numbers = writable().stream().filter(each -> each.type().isNumeric()).toList();
    if (numbers.isEmpty()) {
      return declaration();
    }
    Variable target = scope.any(numbers);
    Type type = somePart(target.type());
    String form = scope.any(List.of("@ += $", "@ -= $", "@ *= $", "@++", "--@"));
    return form.replace("@", expressions.partOf(target.name(), target.type(), type, true))
            .replace("$", expressions.value(scope.oneIn(3) ? type.scalar() : type, 1))
        + "; %1$s = fit(%1$s);".formatted(target.name());
  }

  /** No two arguments that are copied out share a variable, as the order of that is open. */
  private String call() {
    List<Scope.Function> functions = scope.affordableFunctions();
    if (functions.isEmpty()) {
      return observeValue();
    }
    Scope.Function function = scope.any(functions);
    scope.work += scope.rounds * function.work();
    List<Variable> free = new ArrayList<>(writable());
    List<String> arguments = new ArrayList<>();
    StringBuilder before = new StringBuilder();
    for (Scope.Parameter parameter : function.parameters()) {
      arguments.add(
          parameter.isCopiedOut()
              ? target(parameter.type(), free, before)
              : expressions.value(parameter.type(), 1));
    }
    String result = declare(function.result(), Access.LOCAL);
    return before + result + " = " + function.name() + "(" + String.join(", ", arguments) + ");";
  }

  private String target(Type type, List<Variable> free, StringBuilder declarations) {
    List<Variable> fitting = free.stream().filter(each -> each.type().reaches(type, true)).toList();
    if (fitting.isEmpty()) {
      String value = expressions.value(type, 0);
      declarations.append(declare(type, Access.LOCAL)).append(" = ").append(value).append("; ");
      return scope.variables.get(scope.variables.size() - 1).name();
    }
    Variable variable = scope.any(fitting);
    free.remove(variable);
    return expressions.partOf(variable.name(), variable.type(), type, true);
  }

  /** It may have an effect, but only where the language fixes the order. */
  private String condition() {
    String test = expressions.value(Type.BOOL, DEPTH);
    if (pure || !scope.oneIn(4)) {
      return test;
    }
    return scope
        .any(List.of("@ && tell($)", "@ || tell($)", "@ ? tell($) : tell(1.0)", "tell($), @"))
        .replace("@", test)
        .replace("$", expressions.value(Type.FLOAT, 1));
  }

  /** Mostly false, so that the code after a jump runs too. */
  private String rare() {
    return "pick(" + expressions.value(Type.INT, 1) + " + lane, 4) == 0";
  }

  private String jump() {
    if (openLoops > 0 && !scope.oneIn(4)) {
      return scope.oneIn(2) ? "break;" : "continue;";
    }
    return !pure && scope.has("fragment") && scope.oneIn(4) ? "discard;" : exit.get();
  }

  private String loop(int nesting) {
    String bound =
        scope.oneIn(2)
            ? Integer.toString(scope.random.nextInt(MOST_ROUNDS + 1))
            : "pick(" + expressions.value(Type.INT, 1) + ", " + (MOST_ROUNDS + 1) + ")";
    String form =
        scope.any(
            List.of(
                "for (int @ = 0; @ < $; @++) #",
                "for (int @ = 0; @ < $; ++@) #",
                "for (int @ = $; @ > 0; @ -= 1) #",
                "for (float @ = 0.0; @ < float($) * 0.5; @ += 0.5) #",
                "{ int @ = 0; while (@++ < $) # }",
                "{ int @ = 0; do # while (++@ < $); }"));
    int outer = scope.variables.size();
    String counter = scope.name("i");
    Type type = form.contains("float") ? Type.FLOAT : Type.INT;
    scope.variables.add(new Variable(counter, type, Access.READ_ONLY));
    openLoops++;
    scope.rounds *= MOST_ROUNDS;
    String body = block(nesting);
    scope.rounds /= MOST_ROUNDS;
    openLoops--;
    scope.forgetVariablesAfter(outer);
    return form.replace("@", counter).replace("$", bound).replace("#", body);
  }

  private String observeValue() {
    Type type = scope.any(Type.BASIC);
    return "{ %s = %s; %s }"
        .formatted(type.declare("seen"), expressions.value(type, DEPTH + 1), observe("seen", type));
  }

  private String blend() {
    Type type = Type.named(scope.any(List.of("float", "vec2", "vec3", "vec4")));
    return "blend(dot(%s, %s(vec4(1.0, -0.75, 0.5, 0.25))));"
        .formatted(expressions.inexact(type, 1), type.name());
  }

  /** Adds to the hash the variables after the first {@code count} that can have changed. */
  String observeAfter(int count) {
    return scope.variables.stream()
        .skip(count)
        .filter(variable -> variable.access() != Access.READ_ONLY)
        .map(variable -> observe(variable.name(), variable.type()) + "\n")
        .collect(Collectors.joining());
  }

  private static String observe(String text, Type type) {
    return switch (type.kind()) {
      case SCALAR -> "note(float(" + text + "));";
      case VECTOR -> "note(dot(vec%1$d(%2$s), vec%1$d(ODD)));".formatted(type.size(), text);
      case MATRIX -> observe("(%s * vec%d(ODD))".formatted(text, type.size()), type.part(0));
      case ARRAY -> {
        String index = "n" + text.length();
        yield "for (int %1$s = 0; %1$s < %2$d; %1$s++) { %3$s }"
            .formatted(index, type.size(), observe(text + "[" + index + "]", type.part(0)));
      }
      case STRUCT ->
          IntStream.range(0, type.size())
              .mapToObj(i -> observe(text + ".f" + i, type.part(i)))
              .collect(Collectors.joining(" "));
    };
  }
}
