package org.tepui.generator.jogl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tepui.generator.jogl.JoglNative.Argument;
import org.tepui.generator.jogl.JoglNative.Form;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Emits entry points that call the system's GL through JOGL's natives. A function that passes
 * addresses, or that no native fits, is left to the subclass.
 */
final class BridgeEmitter {
  /** Functions from which on GL may read the vertex arrays. */
  private static final Set<String> READ_ARRAYS =
      Set.of(
          "glBegin", "glDrawArrays", "glDrawElements", "glDrawRangeElements", "glMultiDrawArrays");

  private final Source out =
      Source.java(
          "org.tepui.bridge",
          "static org.tepui.GL.*",
          "static org.tepui.api.spi.Lengths.*",
          "java.nio.*",
          "org.jspecify.annotations.Nullable",
          "org.tepui.DebugCallback",
          "org.tepui.api.spi.*");
  private int slots;

  private BridgeEmitter() {}

  static Source emit(Table table, List<JoglNative> natives) {
    var emitter = new BridgeEmitter();
    Source out = emitter.out;
    out.line("abstract class ForwardedCalls extends Forwarder implements EntryPoints {");
    for (Function function : table.functions()) {
      List<JoglNative> own =
          natives.stream()
              .filter(n -> n.function().equals(function) && !n.passesAddresses())
              .sorted(Comparator.comparing(n -> !n.glName().equals(function.name())))
              .toList();
      Optional<JoglNative> byOffset = own.stream().filter(JoglNative::takesOffset).findFirst();
      own.stream()
          .filter(n -> !n.takesOffset())
          .findFirst()
          .or(() -> function.lowering() == null ? borrowed(function, natives) : Optional.empty())
          .ifPresent(usual -> emitter.method(function, usual, byOffset));
    }
    out.line("ForwardedCalls(SystemContext context) {");
    out.line("super(context, %s);", emitter.slots).line("}");
    return out.line("}");
  }

  /** A native only calls the address that it is given, so it serves any function of its shape. */
  private static Optional<JoglNative> borrowed(Function function, List<JoglNative> natives) {
    return natives.stream()
        .filter(n -> shape(n.function()).equals(shape(function)))
        .filter(n -> !n.passesAddresses() && !n.takesOffset())
        .findFirst()
        .map(n -> n.lentTo(function));
  }

  private static String shape(Function function) {
    return function.result().cType() + "(" + function.join(Parameter::cType) + ")";
  }

  private void method(Function function, JoglNative usual, Optional<JoglNative> byOffset) {
    out.line(function.implementationHead());
    if (READ_ARRAYS.contains(function.name())) {
      out.line("refreshArrays();");
    }
    out.line("try {");
    if (byOffset.isPresent()) {
      Argument offset =
          byOffset.get().arguments().stream()
              .filter(argument -> argument.form() == Form.OFFSET)
              .findFirst()
              .orElseThrow();
      out.line("if (%s.isOffset()) {", offset.parameter().name());
      call(byOffset.get());
      out.line("return;").line("}");
    }
    call(usual);
    out.line("} catch (Throwable thrown) {").line("throw unchecked(thrown);").line("}").line("}");
  }

  private void call(JoglNative jogl) {
    Function function = jogl.function();
    List<String> outputs = new ArrayList<>();
    for (Argument argument : jogl.arguments()) {
      if (argument.form() == Form.DIRECT || argument.form() == Form.MEMORY) {
        String name = argument.parameter().name();
        out.line("Memory %sMemory = %s;", name, memory(argument));
        if (argument.parameter().isOutput()) {
          outputs.add(name);
        }
      }
    }
    List<String> names = new ArrayList<>(List.of(function.name()));
    names.addAll(function.aliases());
    String invocation =
        "handle(%s, \"%s\", \"%s\", \"%s\").invokeExact(%s)"
            .formatted(
                slots++,
                String.join(" ", names),
                jogl.method().getName(),
                jogl.descriptor(),
                jogl.arguments().stream()
                    .map(BridgeEmitter::value)
                    .collect(Collectors.joining(", ")));
    if (function.isVoid()) {
      out.line("%s;", invocation);
    } else {
      out.line("var result = (%s) %s;", jogl.method().getReturnType().getSimpleName(), invocation);
    }
    outputs.forEach(name -> out.line("%sMemory.writeBack();", name));
    if (!function.isVoid()) {
      out.line("return (%s) result;", function.javaResult());
    }
  }

  private static String memory(Argument argument) {
    Parameter parameter = argument.parameter();
    String name = parameter.name();
    if (parameter.length().equals("kept")) {
      return "keep(%s)".formatted(parameter.isBuffer() ? "Pointer.to(" + name + ")" : name);
    }
    if (parameter.javaType().equals("String")) {
      return "Memory.of(%s)".formatted(name);
    }
    String length = parameter.hasComputedLength() ? parameter.length() : "0";
    if (!parameter.imageLayout().isEmpty()) {
      length =
          "imageBytes(%s, %s)"
              .formatted(String.join(", ", parameter.imageLayout()), parameter.isOutput());
    }
    boolean mayBeNull = parameter.nullable() || !parameter.isBuffer();
    return "Memory.%s(%s, %s)%s"
        .formatted(
            mayBeNull ? "orNull" : "of",
            name,
            length,
            argument.form() == Form.DIRECT ? ".direct()" : "");
  }

  private static String value(Argument argument) {
    String name = argument.parameter().name();
    return switch (argument.form()) {
      case VALUE -> "(%s) %s".formatted(argument.type().getSimpleName(), name);
      case OFFSET -> name + ".offset()";
      case DIRECT -> "%1$sMemory.base(), %1$sMemory.offset()".formatted(name);
      case MEMORY ->
          "%1$sMemory.base(), %1$sMemory.offset(), %1$sMemory.isDirect()".formatted(name);
    };
  }
}
