package org.tepui.capture.format;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;

/**
 * Names the constants in a call. Small values and bits have several names, so the place decides.
 */
final class ConstantNames {
  private static final int FIRST_DISTINCT = 0x100;

  private static final List<String> PRIMITIVES =
      List.of(
          "GL_POINTS",
          "GL_LINES",
          "GL_LINE_LOOP",
          "GL_LINE_STRIP",
          "GL_TRIANGLES",
          "GL_TRIANGLE_STRIP",
          "GL_TRIANGLE_FAN",
          "GL_QUADS",
          "GL_QUAD_STRIP",
          "GL_POLYGON");

  /** The parameters, such as those of {@code glTexParameteri}, whose numbers are constants. */
  private static final Pattern SYMBOLIC =
      Pattern.compile(
          ".*(_FILTER|_WRAP_.|_MODE|_FUNC|_CONTROL|_ORIGIN|_SRC|_SOURCE|_FORMAT"
              + "|(COMBINE|SOURCE\\d|SRC\\d|OPERAND\\d)_(RGB|ALPHA))");

  private ConstantNames() {}

  /** Null for a number that is no constant. */
  static @Nullable String of(Call call, Parameter parameter, Number number) {
    int value = number.intValue();
    if (parameter.glType().equals("GLbitfield")) {
      return bits(call.name(), value);
    } else if (parameter.glType().equals("GLenum")) {
      return value >= 0 && value < FIRST_DISTINCT
          ? small(call, parameter, value)
          : Constants.name(value);
    }
    boolean distinct = value >= FIRST_DISTINCT && number.doubleValue() == value;
    return distinct && isSymbolic(call, parameter) ? Constants.name(value) : null;
  }

  private static boolean isSymbolic(Call call, Parameter parameter) {
    int pname = call.function().indexOf("pname");
    return parameter.name().equals("internalformat")
        || (pname >= 0
            && parameter.equals(call.function().values().get(call.values().length - 1))
            && SYMBOLIC.matcher(Constants.name(call.integer(pname))).matches());
  }

  private static String small(Call call, Parameter parameter, int value) {
    String function = call.name();
    List<String> names;
    if (parameter.name().equals("mode")
        && (call.function().draws() || function.equals("glBegin"))) {
      names = PRIMITIVES;
    } else if (function.startsWith("glBlendFunc") || function.startsWith("glStencilOp")) {
      names = List.of("GL_ZERO", "GL_ONE");
    } else {
      names = List.of(function.equals("glGetError") ? "GL_NO_ERROR" : "GL_NONE");
    }
    return value < names.size() ? names.get(value) : Integer.toString(value);
  }

  private static String bits(String function, int mask) {
    String family =
        function.startsWith("glMap") ? "GL_MAP_" : function.contains("Client") ? "GL_CLIENT_" : "";
    if (mask == -1 && function.startsWith("glPush")) {
      return family.isEmpty() ? "GL_ALL_ATTRIB_BITS" : "GL_CLIENT_ALL_ATTRIB_BITS";
    }
    var names = new StringJoiner(" | ").setEmptyValue("0");
    int left = mask;
    // The bits of attribute groups come first in the table, and so win where there is no family.
    for (int i = 0; i < FunctionTable.BITS.length; i++) {
      if ((left & FunctionTable.BITS[i]) != 0 && FunctionTable.BIT_NAMES[i].startsWith(family)) {
        names.add(FunctionTable.BIT_NAMES[i]);
        left &= ~FunctionTable.BITS[i];
      }
    }
    return (left == 0 ? names : names.add("0x%X".formatted(left))).toString();
  }
}
