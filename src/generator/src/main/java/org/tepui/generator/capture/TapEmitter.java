package org.tepui.generator.capture;

import java.util.List;
import java.util.StringJoiner;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Emits entry points of one shape: have the pointers watched, pass the call on, and then hand over
 * its arguments and its result, even if it threw.
 */
final class TapEmitter {
  /** Lengths of outputs that GL is sure to fill, rather than upper bounds. */
  private static final String FILLED = "\\d+|n|valueCount\\(.*";

  private TapEmitter() {}

  static Source emit(Table table) {
    Source out =
        Source.java(
            "org.tepui.capture.record",
            "static org.tepui.api.spi.Lengths.*",
            "java.nio.*",
            "org.jspecify.annotations.Nullable",
            "org.tepui.DebugCallback",
            "org.tepui.api.spi.*");
    out.line("public abstract class TappedCalls extends Tap implements EntryPoints {");
    out.line("TappedCalls(EntryPoints gl) {").line("super(gl);").line("}");
    List<Function> functions = table.functions();
    for (int index = 0; index < functions.size(); index++) {
      method(out, index, functions.get(index));
    }
    return out.line("}");
  }

  /** Of a mapping, a capture notes only whether there was one. */
  static boolean returnsMemory(Function function) {
    return function.javaResult().equals("ByteBuffer");
  }

  private static void method(Source out, int index, Function function) {
    var values = new StringJoiner(", ", "new Object[] {", "}");
    out.line(function.implementationHead());
    for (Parameter parameter : function.parameters()) {
      if (parameter.javaType().startsWith("Pointer")) {
        watch(out, parameter);
      }
      values.add(value(parameter));
    }
    if (!function.isVoid()) {
      String type = function.javaResult();
      String none = function.result().isPointer() ? "null" : type.equals("boolean") ? "false" : "0";
      out.line("%s result = %s;", type, none);
      values.add(returnsMemory(function) ? "result != null" : "result");
    }
    out.line("try {");
    out.line("%sgl.%s;", function.isVoid() ? "" : "return result = ", function.call());
    out.line("} finally {").line("called(%d, %s);", index, values).line("}").line("}");
  }

  private static void watch(Source out, Parameter pointer) {
    if (pointer.length().equals("kept")) {
      out.line("%1$s = kept(%1$s);", pointer.name());
    } else if (pointer.javaType().equals("Pointer")) {
      String bytes =
          pointer.hasComputedLength() ? "(long) " + pointer.length() : "Pointer.UNKNOWN_SIZE";
      out.line("%1$s = lent(%1$s, %2$s);", pointer.name(), bytes);
    } else if (!pointer.isOutput()) {
      out.line("%1$s = lent(%1$s);", pointer.name());
    }
  }

  private static String value(Parameter parameter) {
    String name = parameter.name();
    String length = parameter.length();
    if (!parameter.isBuffer()) {
      return parameter.javaType().equals("DebugCallback") ? name + " != null" : name;
    } else if (!parameter.hasComputedLength()) {
      return "room(%s, %s)".formatted(name, length.equals("kept") ? "size" : "LONGEST_ANSWER");
    }
    String form = !parameter.isOutput() ? "input" : length.matches(FILLED) ? "answer" : "room";
    return "%s(%s, (long) %s)".formatted(form, name, length);
  }
}
