package org.tepui.generator.capture;

import java.util.List;
import java.util.StringJoiner;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/** Emits the class that calls a function, given its row in the table and its arguments. */
final class InvokerEmitter {
  /** Functions to a method, since HotSpot does not compile a huge one. */
  private static final int GROUP = 32;

  private static final String PARAMETERS = "(int function, EntryPoints gl, Object[] a) {";

  private InvokerEmitter() {}

  static Source emit(Table table) {
    List<Function> functions = table.functions();
    Source out =
        Source.java(
            "org.tepui.capture.replay",
            "java.nio.*",
            "org.tepui.DebugCallback",
            "org.tepui.api.spi.*");
    out.line("final class Invoker {").line("static Object call" + PARAMETERS);
    for (int first = 0; first < functions.size(); first += GROUP) {
      out.line("if (function < %d) return from%d(function, gl, a);", first + GROUP, first);
    }
    out.line("throw new AssertionError(function);").line("}");
    for (int first = 0; first < functions.size(); first += GROUP) {
      out.line("private static Object from" + first + PARAMETERS).line("switch (function) {");
      for (int index = first; index < Math.min(first + GROUP, functions.size()); index++) {
        Function function = functions.get(index);
        String form = function.isVoid() ? "case %d -> gl.%s;" : "case %d -> { return gl.%s; }";
        out.line(form, index, call(function));
      }
      out.line("}").line("return null;").line("}");
    }
    return out.line("}");
  }

  private static String call(Function function) {
    var call = new StringJoiner(", ", function.name() + "(", ")");
    for (int i = 0; i < function.parameters().size(); i++) {
      call.add("(%s) a[%d]".formatted(function.parameters().get(i).javaType(), i));
    }
    return call.toString();
  }
}
