package org.tepui.generator.jogl;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;

/**
 * One of the native methods in which JOGL's overloads of a GL function end. It takes the function's
 * arguments and then the function's address.
 *
 * @param glName the function's name as JOGL has it, which may be an alias
 */
record JoglNative(Method method, String glName, Function function, List<Argument> arguments) {
  static final String DESKTOP = "jogamp.opengl.gl4.GL4bcImpl";
  static final String EMBEDDED = "jogamp.opengl.es3.GLES3Impl";

  /** The last digit is 0 if memory must be a direct buffer, and 1 if it may be an array too. */
  private static final Pattern NAME = Pattern.compile("dispatch_(\\w+?)(?:Delegate)?([01])");

  /** How a parameter of the table is passed. */
  enum Form {
    /** As one Java value. */
    VALUE,
    /** A pointer, as a {@code long} offset into a buffer object. */
    OFFSET,
    /** A pointer, as a direct buffer and an offset in bytes. */
    DIRECT,
    /** A pointer, as a direct buffer or an array, an offset in bytes, and which of the two. */
    MEMORY
  }

  /** A parameter of the table, whose first or only value in the native has the given type. */
  record Argument(Parameter parameter, Form form, Class<?> type) {}

  /** The natives of some classes for functions of the table, in a fixed order, without repeats. */
  static List<JoglNative> in(Table table, String... classNames) throws ClassNotFoundException {
    Map<String, JoglNative> natives = new TreeMap<>();
    for (String className : classNames) {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      for (Method method : loader.loadClass(className).getDeclaredMethods()) {
        of(table, method).ifPresent(n -> natives.put(method.getName() + n.descriptor(), n));
      }
    }
    return List.copyOf(natives.values());
  }

  String descriptor() {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes())
        .toMethodDescriptorString();
  }

  /** The same native, for another function with the same C types. */
  JoglNative lentTo(Function other) {
    Form memory = method.getName().endsWith("0") ? Form.DIRECT : Form.MEMORY;
    return new JoglNative(method, glName, other, align(other, method, memory));
  }

  boolean takesOffset() {
    return arguments.stream().anyMatch(argument -> argument.form() == Form.OFFSET);
  }

  /** Whether addresses pass through it as numbers, which no mechanical translation can handle. */
  boolean passesAddresses() {
    return function.result().cType().equals("void*")
        || function.name().equals("glGetAttachedObjectsARB") // JOGL's handles are pointers.
        || function.parameters().stream().anyMatch(p -> p.javaType().equals("Pointer[]"));
  }

  private static Optional<JoglNative> of(Table table, Method method) {
    Matcher name = NAME.matcher(method.getName());
    if (!name.matches()) {
      return Optional.empty();
    }
    Form memory = name.group(2).equals("0") ? Form.DIRECT : Form.MEMORY;
    // JOGL drops the suffix of an extension's function where it sees no clash.
    return Stream.of("", "ARB", "EXT", "OES", "KHR")
        .flatMap(suffix -> table.find(name.group(1) + suffix).stream())
        .findFirst()
        .map(f -> new JoglNative(method, name.group(1), f, align(f, method, memory)));
  }

  private static List<Argument> align(Function function, Method method, Form memory) {
    Class<?>[] types = method.getParameterTypes();
    List<Argument> arguments = new ArrayList<>();
    int next = 0;
    for (Parameter parameter : function.parameters()) {
      Class<?> type = types[next];
      Form form = type == Object.class ? memory : Form.VALUE;
      arguments.add(
          new Argument(
              parameter, parameter.isPointer() && type == long.class ? Form.OFFSET : form, type));
      next +=
          switch (form) {
            case MEMORY -> 3;
            case DIRECT -> 2;
            case VALUE, OFFSET -> 1;
          };
    }
    if (next != types.length - 1) {
      throw new IllegalStateException(method + " does not fit " + function.signature());
    }
    return arguments;
  }
}
