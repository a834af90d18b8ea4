package org.tepui.generator.adapter;

import java.lang.reflect.Method;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;

/**
 * Lines an engine's method up with a GL function. It knows the habits of Java bindings: the type
 * suffix is dropped from a name, a count is left to a buffer's length, and an array has an offset.
 */
final class Translation {
  /** A length in the table such as {@code n} or {@code count*4}. */
  private static final Pattern COUNT = Pattern.compile("([a-zA-Z]+)(?:\\*(\\d+))?");

  private final List<Class<?>> given;
  private int next;

  private Translation(Method method) {
    given = List.of(method.getParameterTypes());
  }

  /** The method's body, in which its parameters are p0, p1 and so on. */
  static Optional<String> of(Method method, Table table) {
    return Stream.of("", "v", "fv", "iv")
        .flatMap(suffix -> table.find(method.getName() + suffix).stream())
        .filter(function -> function.javaResult().equals(method.getReturnType().getSimpleName()))
        .flatMap(
            function ->
                Stream.of(false, true)
                    .flatMap(implied -> new Translation(method).call(function, implied).stream()))
        .findFirst();
  }

  private Optional<String> call(Function function, boolean countIsImplied) {
    List<String> arguments = new ArrayList<>();
    for (Parameter parameter : function.parameters()) {
      String count = countIsImplied ? impliedCount(function, parameter) : null;
      String argument = count != null ? count : take(parameter);
      if (argument == null) {
        return Optional.empty();
      }
      arguments.add(argument);
    }
    String call = "gl." + function.name() + "(" + String.join(", ", arguments) + ");";
    return Optional.of(function.isVoid() ? call : "return " + call)
        .filter(c -> next == given.size());
  }

  /** The value of a parameter that counts the method's buffer; null for any other parameter. */
  private @Nullable String impliedCount(Function function, Parameter count) {
    int buffer = given.stream().map(Buffer.class::isAssignableFrom).toList().indexOf(true);
    for (Parameter array : function.parameters()) {
      Matcher length = COUNT.matcher(array.length());
      boolean memory = array.isBuffer() || array.javaType().equals("Pointer");
      if (buffer >= 0 && memory && length.matches() && length.group(1).equals(count.name())) {
        String scale =
            array.isBuffer()
                ? " / " + Optional.ofNullable(length.group(2)).orElse("1")
                : " * " + elementBytes(given.get(buffer));
        return "p" + buffer + ".remaining()" + scale;
      }
    }
    return null;
  }

  /** Uses the next of the method's parameters, if its type will do. */
  private @Nullable String take(Parameter wanted) {
    if (next == given.size()) {
      return null;
    }
    Class<?> type = given.get(next);
    String name = "p" + next++;
    String javaType = wanted.javaType();
    if (wanted.isBuffer() && type.getSimpleName().equals(wanted.primitive() + "[]")) {
      return "java.nio.%s.wrap(%s).position(p%d)".formatted(javaType, name, next++);
    }
    boolean fits =
        switch (javaType) {
          case "Pointer" ->
              Buffer.class.isAssignableFrom(type) || type == int.class || type == long.class;
          case "long" -> type == int.class || type == long.class;
          default -> type.getSimpleName().equals(javaType);
        };
    return fits ? name : null;
  }

  private static int elementBytes(Class<?> buffer) {
    return switch (buffer.getSimpleName()) {
      case "ByteBuffer" -> 1;
      case "ShortBuffer" -> 2;
      case "IntBuffer", "FloatBuffer" -> 4;
      default -> throw new IllegalArgumentException("cannot measure a " + buffer.getName());
    };
  }
}
