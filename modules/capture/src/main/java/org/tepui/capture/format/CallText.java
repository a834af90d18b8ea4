package org.tepui.capture.format;

import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;

/** Puts a call into words, such as {@code glGenTextures(2, &{1, 2})}. */
final class CallText {
  /** A matrix is shown whole. */
  private static final int MOST_ELEMENTS = 16;

  private CallText() {}

  static String of(Call call) {
    var arguments = new StringJoiner(", ", call.name() + "(", ")");
    String result = "";
    for (int i = 0; i < call.values().length; i++) {
      Parameter parameter = call.function().values().get(i);
      String text = value(call, parameter, call.values()[i]);
      switch (parameter.role()) {
        case INPUT -> arguments.add(text);
        case OUTPUT -> arguments.add(text.startsWith("{") ? "&" + text : text);
        case RESULT -> result = " = " + text;
      }
    }
    return arguments + result;
  }

  private static String value(Call call, Parameter parameter, @Nullable Object value) {
    if (value instanceof Number number) {
      return number(call, parameter, number);
    } else if (value instanceof Boolean flag) {
      return flag(parameter, flag);
    } else if (value instanceof Elements elements) {
      return elements.count() == 0 && elements.room() > 0
          ? "{...}"
          : list(elements.count(), MOST_ELEMENTS, i -> number(call, parameter, elements.get(i)));
    } else if (value instanceof Object[] && parameter.role() == Parameter.Role.OUTPUT) {
      return "{...}";
    } else if (value instanceof Object[] items) {
      int most = parameter.type() == Type.TEXTS ? items.length : MOST_ELEMENTS;
      return list(items.length, most, i -> value(call, parameter, items[i]));
    } else if (value instanceof Address address) {
      return address(address);
    }
    return value instanceof String text ? Texts.quoted(text) : "NULL";
  }

  private static String flag(Parameter parameter, boolean flag) {
    if (parameter.glType().equals("GLboolean")) {
      return flag ? "GL_TRUE" : "GL_FALSE";
    }
    return !flag ? "NULL" : parameter.type() == Type.CALLBACK ? "<callback>" : "<mapping>";
  }

  private static String number(Call call, Parameter parameter, Number number) {
    String name = ConstantNames.of(call, parameter, number);
    if (name != null) {
      return name;
    }
    return switch (parameter.glType()) {
      case "GLubyte" -> Integer.toString(number.intValue() & 0xFF);
      case "GLushort" -> Integer.toString(number.intValue() & 0xFFFF);
      case "GLuint" ->
          parameter.name().equals("mask")
              ? "0x%X".formatted(number.intValue())
              : Integer.toUnsignedString(number.intValue());
      default -> {
        String text = number.toString();
        yield text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
      }
    };
  }

  private static String address(Address address) {
    if (address instanceof Address.Block block) {
      long bytes = block.used() > 0 ? block.used() : block.size();
      return bytes == Pointer.UNKNOWN_SIZE ? "<memory>" : "<" + bytes + " bytes>";
    }
    long offset = ((Address.Offset) address).offset();
    return offset == 0 ? "NULL" : "<offset " + offset + ">";
  }

  private static String list(int count, int most, IntFunction<String> item) {
    var list = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < Math.min(count, most); i++) {
      list.add(item.apply(i));
    }
    return (count > most ? list.add("... " + count + " in all") : list).toString();
  }
}
