package org.tepui.generator.capture;

import java.util.List;
import java.util.StringJoiner;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/** Emits the rows that the capture module parses into its functions, and the names of bits. */
final class DescriptionEmitter {
  private DescriptionEmitter() {}

  static Source emit(Table table) {
    Source out = Source.java("org.tepui.capture.format").line("final class FunctionTable {");
    out.line("static final String[] ROWS = {");
    table.functions().forEach(function -> out.line("\"%s\",", row(function)));
    out.line("};");

    List<Constant> bits =
        table.constants().stream().filter(constant -> constant.name().endsWith("_BIT")).toList();
    out.line("static final String[] BIT_NAMES = {");
    bits.forEach(bit -> out.line("\"%s\",", bit.name()));
    out.line("};").line("static final int[] BITS = {");
    bits.forEach(bit -> out.line("0x%X,", bit.value()));
    return out.line("};").line("}");
  }

  private static String row(Function function) {
    var row = new StringJoiner(" ").add(function.name() + (function.draws() ? ":draws" : ":"));
    for (Parameter parameter : function.parameters()) {
      row.add(value(parameter, parameter.javaType(), parameter.isOutput() ? "OUTPUT" : "INPUT"));
    }
    if (!function.isVoid()) {
      String type = TapEmitter.returnsMemory(function) ? "boolean" : function.javaResult();
      row.add(value(function.result(), type, "RESULT"));
    }
    return row.toString();
  }

  private static String value(Parameter parameter, String javaType, String role) {
    return String.join(
        ":", parameter.name(), type(javaType), role, parameter.baseType(), parameter.objectKind());
  }

  /** The name of the type that a capture stores a Java type as. */
  private static String type(String javaType) {
    return switch (javaType) {
      case "boolean" -> "BOOLEAN";
      case "byte" -> "BYTE";
      case "short" -> "SHORT";
      case "int" -> "INT";
      case "long" -> "LONG";
      case "float" -> "FLOAT";
      case "double" -> "DOUBLE";
      case "ByteBuffer" -> "BYTES";
      case "ShortBuffer" -> "SHORTS";
      case "IntBuffer" -> "INTS";
      case "FloatBuffer" -> "FLOATS";
      case "DoubleBuffer" -> "DOUBLES";
      case "String" -> "TEXT";
      case "String[]" -> "TEXTS";
      case "Pointer" -> "POINTER";
      case "Pointer[]" -> "POINTERS";
      case "DebugCallback" -> "CALLBACK";
      default -> throw new IllegalArgumentException("captures have no type for " + javaType);
    };
  }
}
