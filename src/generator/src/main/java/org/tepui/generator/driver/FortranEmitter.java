package org.tepui.generator.driver;

import java.util.List;
import java.util.Locale;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Feature;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Writes the Fortran binding of OpenGL 1.1. Fortran calls {@code fglStencilOp} as {@code
 * fglstencilop_} and passes every argument by reference.
 */
final class FortranEmitter {
  /** Statements start in column 7 and end by column 72, which suits both fixed and free form. */
  private static final String MARGIN = " ".repeat(6);

  private static final int STRING_LENGTH = 256;

  private FortranEmitter() {}

  /** The C source of the library. */
  static Source binding(Table table) {
    Source c = new Source().line("/* Generated from src/table. Do not edit. */");
    c.line("#include <GL/gl.h>").line("#include <string.h>");
    for (Function function : functions(table)) {
      String symbol = "f" + function.name().toLowerCase(Locale.ROOT) + "_";
      String parameters = function.join(p -> byReference(p) + " " + p.name());
      String call = function.name() + "(" + function.join(FortranEmitter::dereferenced) + ")";
      c.line("");
      if (function.result().isPointer()) {
        c.line("void %s(char *result, size_t room, %s) {", symbol, parameters);
        c.line("const char *text = (const char *)%s;", call);
        c.line("memset(result, ' ', room);");
        c.line("if (text) memcpy(result, text, strnlen(text, room));");
      } else {
        c.line(
            "%s %s(%s) {",
            function.result().cType(), symbol, parameters.isEmpty() ? "void" : parameters);
        c.line(function.isVoid() ? "%s;" : "return %s;", call);
      }
      c.line("}");
    }
    return c;
  }

  /** The include file: the constants, and the types of the functions that return a value. */
  static Source include(Table table) {
    Source fortran = new Source().line("! OpenGL 1.1 for Fortran. Generated; do not edit.");
    for (Constant constant : table.constants()) {
      if (inVersion11(constant.features())) {
        fortran.line(MARGIN + "INTEGER*4 %s", constant.name());
        fortran.line(MARGIN + "PARAMETER (%s = %d)", constant.name(), constant.value());
      }
    }
    for (Function function : functions(table)) {
      if (!function.isVoid()) {
        fortran.line(MARGIN + "%s f%s", resultType(function), function.name());
        fortran.line(MARGIN + "EXTERNAL f%s", function.name());
      }
    }
    return fortran;
  }

  private static List<Function> functions(Table table) {
    return table.functions().stream().filter(function -> inVersion11(function.features())).toList();
  }

  private static boolean inVersion11(List<Feature> features) {
    return features.stream().anyMatch(feature -> feature.name().matches("1\\.[01]"));
  }

  private static String byReference(Parameter parameter) {
    return parameter.isPointer() ? parameter.cType() : "const " + parameter.cType() + "*";
  }

  private static String dereferenced(Parameter parameter) {
    return parameter.isPointer() ? parameter.name() : "*" + parameter.name();
  }

  private static String resultType(Function function) {
    return switch (function.javaResult()) {
      case "String" -> "CHARACTER*" + STRING_LENGTH;
      case "boolean" -> "LOGICAL*1";
      default -> "INTEGER*4";
    };
  }
}
