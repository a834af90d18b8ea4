package org.tepui.generator.driver;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.tepui.generator.driver.Call.Argument;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;

/** Writes the Java class that takes calls out of the queue and makes them. */
final class DecoderEmitter {
  /**
   * Calls to a method. HotSpot does not compile a huge one, and inlines little into a large one.
   */
  private static final int GROUP = 32;

  private DecoderEmitter() {}

  static Source emit(List<Call> calls) {
    Source java =
        Source.java(
            "org.tepui.driver", "org.tepui.api.spi.EntryPoints", "org.tepui.api.spi.Pointer");
    java.line("final class Decoder {");
    java.line("static final int PROTOCOL = %d;", Call.protocol(calls));
    String names = calls.stream().map(call -> call.function().name()).collect(joining(" "));
    java.line("static final String NAMES = \"%s\";", names).line("");

    java.line("static long call(int function, EntryPoints gl, CallQueue in) {");
    java.line("return switch (function / %d) {", GROUP);
    for (int first = 0; first < calls.size(); first += GROUP) {
      java.line("case %d -> from%d(function, gl, in);", first / GROUP, first);
    }
    java.line("default -> throw new AssertionError(function);").line("};").line("}");

    for (int first = 0; first < calls.size(); first += GROUP) {
      java.line("")
          .line("private static long from%d(int function, EntryPoints gl, CallQueue in) {", first);
      java.line("switch (function) {");
      calls.stream().skip(first).limit(GROUP).forEach(call -> decode(java, call));
      java.line("}").line("return 0;").line("}");
    }
    return java.line("}");
  }

  private static void decode(Source java, Call call) {
    Function function = call.function();
    String arguments = call.arguments().stream().map(a -> read(a, call)).collect(joining(", "));
    String invocation = "gl." + function.name() + "(" + arguments + ")";
    List<Argument> answers = call.arguments().stream().filter(DecoderEmitter::isAnswer).toList();

    java.line("case %d -> {", call.number());
    answers.forEach(a -> java.line("Pointer[] %s = new Pointer[1];", a.parameter().name()));
    java.line(function.isVoid() ? "%s;" : "return Replies.of(%s);", invocation);
    answers.forEach(
        a -> java.line("Replies.store(%s[0], in.getLong(%d));", a.parameter().name(), a.word()));
    java.line("}");
  }

  /** A {@code void**} through which GL returns a pointer. */
  private static boolean isAnswer(Argument argument) {
    return argument.parameter().cType().equals("void**");
  }

  private static String read(Argument argument, Call call) {
    Parameter parameter = argument.parameter();
    String type = parameter.javaType();
    if (isAnswer(argument)) {
      return parameter.name();
    } else if (argument.copiedBytes() > 0) {
      return "in.copied%s(%d)".formatted(type, argument.word());
    } else if (type.equals("DebugCallback")) {
      return "in.getListener(%d)".formatted(argument.word());
    } else if (!parameter.isPointer()) {
      String getter = Character.toUpperCase(type.charAt(0)) + type.substring(1);
      return "in.get%s(%d)".formatted(getter, argument.word());
    }
    String address = "in.getLong(" + argument.word() + ")";
    String length = lengthOf(parameter, call);
    String value =
        switch (type) {
          case "Pointer" -> "NativePointer.of(%s)".formatted(address);
          case "Pointer[]" -> "NativePointer.array(%s, %s)".formatted(address, length);
          case "String" -> "Memory.string(%s, %s)".formatted(address, length);
          case "String[]" -> sources(address, length, argument.word());
          case "ByteBuffer" -> "Memory.from(%s)".formatted(address);
          default -> "Memory.from(%s).as%s()".formatted(address, type);
        };
    return parameter.nullable() ? address + " == 0 ? null : " + value : value;
  }

  /**
   * The strings of {@code glShaderSource}, whose next argument is their lengths. With a bad shader
   * name GL must raise its error without following the pointers.
   */
  private static String sources(String address, String count, int word) {
    return "Memory.strings(gl.glIsShader(in.getInt(0)) ? %s : 0, %s, in.getLong(%d))"
        .formatted(address, count, word + 1);
  }

  /** The argument that gives a parameter's length, or -1. */
  private static String lengthOf(Parameter parameter, Call call) {
    return call.arguments().stream()
        .filter(argument -> argument.parameter().name().equals(parameter.length()))
        .map(argument -> "in.getInt(" + argument.word() + ")")
        .findFirst()
        .orElse("-1");
  }
}
