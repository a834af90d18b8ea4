package org.tepui.generator.driver;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tepui.generator.driver.Call.Argument;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;

/** Writes the C functions that put GL calls into the queue. */
final class ThunkEmitter {
  private ThunkEmitter() {}

  static Source emit(List<Call> calls) {
    Source c = new Source().line("/* Generated from src/table. Do not edit. */");
    c.line("#include <GL/gl.h>").line("#include <string.h>").line("");
    c.line("#include \"queue.h\"").line("#include \"thunks.h\"").line("");
    int longest = calls.stream().mapToInt(Call::words).max().orElseThrow();
    c.line("_Static_assert(%d < LONGEST_CALL, \"a call could overrun the queue\");", longest);
    calls.forEach(call -> thunk(c.line(""), call));
    directory(c.line(""), calls);
    return c.line("const int32_t thunk_protocol = %d;", Call.protocol(calls));
  }

  private static void thunk(Source c, Call call) {
    Function function = call.function();
    String result = function.result().cType();
    String parameters =
        function.parameters().isEmpty() ? "void" : function.join(p -> p.cType() + " " + p.name());
    c.line("static %s thunk_%s(%s) {", result, function.name(), parameters);
    c.line("Queue *queue = current_queue;");
    String words = call.arguments().isEmpty() ? "" : "Word *word = ";
    c.line("%squeue_begin(queue, %d, %d);", words, call.number(), call.words());
    call.arguments().forEach(argument -> c.line(store(argument)));
    if (function.isVoid()) {
      c.line(call.canWait() ? "queue_defer(queue);" : "queue_run(queue);");
    } else {
      c.line("return (%s)(intptr_t)queue_run(queue);", result);
    }
    c.line("}");
  }

  private static String store(Argument argument) {
    Parameter parameter = argument.parameter();
    String word = "word[" + argument.word() + "]";
    if (argument.copiedBytes() > 0) {
      return "memcpy(&%s, %s, %d);".formatted(word, parameter.name(), argument.copiedBytes());
    }
    String assignment =
        switch (parameter.javaType()) {
          case "boolean", "byte", "short", "int" -> ".i = ";
          case "float" -> ".f = ";
          case "double" -> ".d = ";
          default -> ".l = (intptr_t)";
        };
    return word + assignment + parameter.name() + ";";
  }

  private static void directory(Source c, List<Call> calls) {
    Map<String, String> thunks = new TreeMap<>();
    for (Call call : calls) {
      String name = call.function().name();
      thunks.put(name, name);
      call.function().aliases().forEach(alias -> thunks.put(alias, name));
    }
    c.line("const NamedFunction thunks[] = {");
    thunks.forEach((name, function) -> c.line("{\"%s\", thunk_%s},", name, function));
    c.line("};").line("const size_t thunk_count = %d;", thunks.size());
  }
}
