package org.tepui.generator.jogl;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tepui.generator.jogl.JoglNative.Argument;
import org.tepui.generator.table.Availability;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/** Emits the methods that stand in for JOGL's natives, each of which calls an entry point. */
final class DropinEmitter {
  private static final String PACKAGE = "org.tepui.dropin.guest.standin";

  private DropinEmitter() {}

  static Source dispatches(List<JoglNative> natives) {
    Source out =
        Source.java(
            PACKAGE,
            "static org.tepui.dropin.guest.gl.TepuiContext.entryPoints",
            "static " + PACKAGE + ".Arguments.*",
            "com.jogamp.opengl.GLBase",
            "org.tepui.api.spi.Pointer");
    out.line("public final class GlDispatch {");
    for (JoglNative jogl : natives) {
      if (jogl.passesAddresses()) {
        continue;
      }
      out.line(
          "public static %s %s(GLBase gl, %slong address) {",
          jogl.method().getReturnType().getSimpleName(),
          jogl.method().getName(),
          jogl.arguments().stream().map(a -> declaration(a) + ", ").collect(Collectors.joining()));
      out.line(
          "%sentryPoints(gl).%s(%s);",
          jogl.function().isVoid() ? "" : "return ",
          jogl.function().name(),
          jogl.arguments().stream().map(DropinEmitter::value).collect(Collectors.joining(", ")));
      out.line("}");
    }
    return out.line("}");
  }

  /** Emits the answer to JOGL's {@code isFunctionAvailable}. */
  static Source availability(Table table) {
    Source out = Source.java(PACKAGE, "org.tepui.api.spi.Profile");
    out.line("final class GlFunctions {");
    out.line("static boolean exists(String name, Profile profile) {");
    out.line("return switch (name) {");
    table.functions().stream()
        .collect(
            Collectors.groupingBy(
                function -> Availability.of(function.features()),
                Collectors.flatMapping(DropinEmitter::quotedNames, Collectors.joining(", "))))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(
            group ->
                out.line(
                    "case %s -> profile.has(%s, %s);",
                    group.getValue(), group.getKey().gl(), group.getKey().es()));
    return out.line("default -> false;").line("};").line("}").line("}");
  }

  private static Stream<String> quotedNames(Function function) {
    return Stream.concat(Stream.of(function.name()), function.aliases().stream())
        .map(name -> '"' + name + '"');
  }

  private static String declaration(Argument argument) {
    String name = argument.parameter().name();
    return switch (argument.form()) {
      case VALUE, OFFSET -> argument.type().getSimpleName() + " " + name;
      case DIRECT -> "Object %1$s, int %1$sOffset".formatted(name);
      case MEMORY -> "Object %1$s, int %1$sOffset, boolean %1$sIsDirect".formatted(name);
    };
  }

  private static String value(Argument argument) {
    Parameter parameter = argument.parameter();
    String name = parameter.name();
    String type = parameter.javaType();
    return switch (argument.form()) {
      case VALUE ->
          argument.type().getSimpleName().equals(type) ? name : "(%s) %s".formatted(type, name);
      case OFFSET -> "Pointer.at(%s)".formatted(name);
      case DIRECT, MEMORY ->
          type.equals("String")
              ? "text(%1$s, %1$sOffset, %2$s)"
                  .formatted(name, parameter.hasComputedLength() ? parameter.length() : "-1")
              : "%1$s(%2$s, %2$sOffset)"
                  .formatted(type.replace("Buffer", "s").toLowerCase(Locale.ROOT), name);
    };
  }
}
