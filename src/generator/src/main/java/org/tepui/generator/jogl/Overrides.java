package org.tepui.generator.jogl;

import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;

/** Heads of methods that implement an entry point, and that are overridden by hand in turn. */
final class Overrides {
  static final String NULLABLE = "org.jspecify.annotations.Nullable";

  private Overrides() {}

  static String head(Function function) {
    return "public %s%s %s(%s) {"
        .formatted(
            function.result().isPointer() ? "@Nullable " : "",
            function.javaResult(),
            function.name(),
            function.join(Overrides::declaration));
  }

  private static String declaration(Parameter parameter) {
    String type = parameter.javaType();
    String nullable =
        type.endsWith("[]") ? type.replace("[]", " @Nullable []") : "@Nullable " + type;
    return (parameter.nullable() ? nullable : type) + " " + parameter.name();
  }
}
