package org.tepui.generator.api;

import org.tepui.generator.table.Function;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/** Emits the interface that backends and layers implement. */
final class EntryPointsEmitter {
  private EntryPointsEmitter() {}

  static Source emit(Table table) {
    Source out =
        Source.java(
            "org.tepui.api.spi",
            "static org.tepui.api.spi.Conversions.*",
            "org.tepui.DebugCallback",
            "java.nio.*",
            "org.jspecify.annotations.Nullable");
    out.line("/**");
    out.line(
        " * One method for each GL function. Buffers are used from their position, which does");
    out.line(" * not move. Mechanical variants are default methods. Internal.");
    out.line(" */");
    out.line("public interface EntryPoints {");
    for (Function function : table.functions()) {
      String head = function.annotatedSignature();
      String lowering = function.lowering();
      if (lowering == null) {
        out.line("%s;", head);
      } else {
        out.line("default %s {", head);
        out.line("%s;", lowering.replaceAll("(\\w+)\\[(\\d)]", "$1.get(index($1, $2))"));
        out.line("}");
      }
    }
    return out.line("}");
  }
}
