package org.tepui.generator.jogl;

import java.util.List;
import java.util.regex.Pattern;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Emits entry points that call the software and then the system's GL, translate object names on the
 * way, and compare what comes back. The caller sees the software's results.
 */
final class CompareEmitter {
  /** Functions whose results are names, texts or limits that each implementation chooses. */
  private static final Pattern FREE_RESULTS =
      Pattern.compile(
          "glGet(String|Active.*|Attached.*|.*Log.*|.*Label|ShaderSource|ShaderPrecisionFormat"
              + "|Handle.*|.*Location)|glAreTexturesResident|glMapBuffer.*|glGenLists");

  private CompareEmitter() {}

  static Source emit(Table table) {
    Source out =
        Source.java(
            "org.tepui.compare",
            "static org.tepui.api.spi.Lengths.*",
            "static org.tepui.compare.Scratch.*",
            "java.nio.*",
            "org.jspecify.annotations.Nullable",
            "org.tepui.DebugCallback",
            "org.tepui.api.spi.*",
            "org.tepui.api.spi.NameMap.Kind");
    out.line("abstract class PairedCalls extends Pair implements EntryPoints {");
    out.line(
        "PairedCalls(EntryPoints software, EntryPoints system, NameMap names, Report report) {");
    out.line("super(software, system, names, report);").line("}");
    table.functions().forEach(function -> method(out, function));
    return out.line("}");
  }

  private static void method(Source out, Function function) {
    String name = function.name();
    List<Parameter> outputs = function.parameters().stream().filter(Parameter::isOutput).toList();
    out.line(function.implementationHead());
    out.line("%ssoftware.%s;", function.isVoid() ? "" : "var ours = ", function.call());
    for (Parameter output : outputs) {
      String length = output.isBuffer() && output.hasComputedLength() ? output.length() : "ALL";
      out.line("var %1$sTheirs = scratch(%1$s, %2$s);", output.name(), length);
    }
    out.line(
        "%ssystem.%s(%s);",
        function.isVoid() ? "" : "var theirs = ", name, function.join(p -> argument(function, p)));
    if (function.draws()) {
      out.line("drawn = true;");
    }
    if (FREE_RESULTS.matcher(name).matches() || (function.isVoid() && outputs.isEmpty())) {
      out.line("compareErrors(\"%s\");", name);
    } else {
      out.line("if (compareErrors(\"%s\")) {", name);
      results(out, function, outputs);
      out.line("}");
    }
    if (!function.isVoid()) {
      out.line("return ours;");
    }
    out.line("}");
  }

  private static void results(Source out, Function function, List<Parameter> outputs) {
    if (isMapped(function.result())) {
      out.line("names.pair(%s, ours, theirs);", kind(function.result()));
    } else if (!function.isVoid()) {
      out.line("compareResults(\"%s\", ours, theirs);", function.name());
    }
    for (Parameter output : outputs) {
      if (isMapped(output)) {
        out.line(
            "names.pair(%1$s, %2$s, %2$sTheirs, %3$s);",
            kind(output), output.name(), output.length());
      } else if (output.isBuffer()) {
        String subject =
            function.parameters().stream()
                .map(Parameter::name)
                .filter("pname"::equals)
                .findFirst()
                .orElse("0");
        out.line(
            "compareValues(\"%1$s\", %2$s, %3$s, %3$sTheirs);",
            function.name(), subject, output.name());
      }
    }
  }

  private static String argument(Function function, Parameter parameter) {
    String name = parameter.name();
    if (parameter.isOutput()) {
      return name + "Theirs";
    }
    if (parameter.objectKind().equals("uniform")) {
      boolean namesProgram =
          function.parameters().stream().anyMatch(p -> p.name().equals("program"));
      return "names.uniform(%s, %s)".formatted(namesProgram ? "program" : "programInUse", name);
    }
    if (!isMapped(parameter)) {
      return name;
    }
    return parameter.isPointer()
        ? "names.theirs(%s, %s, %s)".formatted(kind(parameter), name, parameter.length())
        : "names.theirs(%s, %s)".formatted(kind(parameter), name);
  }

  /** Display lists have the same names on both sides, since programs do sums with them. */
  private static boolean isMapped(Parameter parameter) {
    return !List.of("", "list", "uniform").contains(parameter.objectKind());
  }

  private static String kind(Parameter parameter) {
    return switch (parameter.objectKind()) {
      case "texture" -> "Kind.TEXTURE";
      case "buffer" -> "Kind.BUFFER";
      case "query" -> "Kind.QUERY";
      case "framebuffer" -> "Kind.FRAMEBUFFER";
      case "renderbuffer" -> "Kind.RENDERBUFFER";
      case "vertexArray" -> "Kind.VERTEX_ARRAY";
      case "shader", "program", "handle" -> "Kind.GLSL";
      default -> throw new IllegalArgumentException("no names are mapped for " + parameter);
    };
  }
}
