package org.tepui.generator.api;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/** Emits the public class {@code GL}: the constants, and each function in up to three forms. */
final class FacadeEmitter {
  /** Functions whose {@code void*} is never an offset into a buffer object. */
  private static final Pattern CLIENT_ONLY =
      Pattern.compile(".*Buffer(Sub)?Data|glCallLists|glShaderBinary|.*PtrLabel|.*Callback");

  /** How the pointers of one overload are passed. */
  private enum Form {
    BUFFERS,
    ARRAYS,
    OFFSETS
  }

  private FacadeEmitter() {}

  static Source emit(Table table) {
    Source out =
        Source.java(
            "org.tepui",
            "java.nio.*",
            "org.jspecify.annotations.Nullable",
            "org.tepui.api.spi.Pointer");
    out.line("/**");
    out.line(
        " * The functions and constants of OpenGL, under their C names. A typed pointer is an");
    out.line(
        " * array or a buffer; a void pointer is any buffer, or a {@code long} offset into the");
    out.line(" * bound buffer object. A buffer is used from its position, which does not move.");
    out.line(" */");
    out.line("public final class GL {");
    for (Constant constant : table.constants()) {
      out.line("public static final int %s = 0x%04X;", constant.name(), constant.value());
    }
    out.line("private final Ownership ownership;");
    out.line("GL(Ownership ownership) {").line("this.ownership = ownership;").line("}");
    for (Function function : table.functions()) {
      for (Form form : Form.values()) {
        if (has(function, form)) {
          overload(out, function, form);
        }
      }
    }
    return out.line("}");
  }

  /** A form is left out where it would only make a null argument ambiguous. */
  private static boolean has(Function function, Form form) {
    Stream<Parameter> parameters = function.parameters().stream();
    return switch (form) {
      case BUFFERS -> true;
      case ARRAYS -> parameters.anyMatch(p -> p.isBuffer() && !p.nullable() && !isKept(p));
      case OFFSETS ->
          parameters.anyMatch(p -> p.javaType().startsWith("Pointer"))
              && !CLIENT_ONLY.matcher(function.name()).matches();
    };
  }

  private static boolean isKept(Parameter parameter) {
    return parameter.length().equals("kept");
  }

  private static void overload(Source out, Function function, Form form) {
    out.line(
        "public %s%s %s(%s) {",
        function.result().isPointer() ? "@Nullable " : "",
        function.javaResult(),
        function.name(),
        function.join(p -> p.declaration(type(p, form))));
    Optional<Parameter> found =
        function.parameters().stream().filter(p -> p.cType().equals("void**")).findFirst();
    found.ifPresent(p -> out.line("Pointer[] found = Arguments.room(%s);", p.name()));
    out.line(
        "%sownership.calls().%s(%s);",
        function.isVoid() ? "" : "return ", function.name(), function.join(p -> argument(p, form)));
    found.ifPresent(p -> out.line("Arguments.store(found, %s);", p.name()));
    out.line("}");
  }

  private static String type(Parameter parameter, Form form) {
    return switch (parameter.javaType()) {
      case "Pointer" -> form == Form.OFFSETS ? "long" : "@Nullable Buffer";
      case "Pointer[]" -> form == Form.OFFSETS ? "long[]" : "@Nullable Buffer[]";
      default ->
          parameter.isBuffer() && form == Form.ARRAYS
              ? parameter.primitive() + "[]"
              : parameter.javaType();
    };
  }

  private static String argument(Parameter parameter, Form form) {
    String name = parameter.name();
    return switch (parameter.javaType()) {
      case "Pointer" ->
          (form == Form.OFFSETS ? "Pointer.at(%s)" : "Pointer.to(%s)").formatted(name);
      case "Pointer[]" -> parameter.isOutput() ? "found" : "Arguments.pointers(%s)".formatted(name);
      default ->
          parameter.isBuffer() && form == Form.ARRAYS
              ? "%1$s == null ? null : %2$s.wrap(%1$s)".formatted(name, parameter.javaType())
              : name;
    };
  }
}
