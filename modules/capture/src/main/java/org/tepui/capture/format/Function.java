package org.tepui.capture.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A GL function, as this version's table describes it.
 *
 * @param index its row, which no capture depends on
 * @param values its parameters, and then its result if it has one
 * @param draws whether it may change the pixels of the draw framebuffer
 */
public record Function(int index, String name, List<Parameter> values, boolean draws) {
  private static final List<Function> ALL = parseTable();
  private static final Map<String, Function> BY_NAME = new HashMap<>();

  static {
    for (Function function : ALL) {
      BY_NAME.put(function.name, function);
    }
  }

  /** Each at its index. */
  public static List<Function> all() {
    return ALL;
  }

  public static @Nullable Function named(String name) {
    return BY_NAME.get(name);
  }

  /** Where the parameter of this name is among the values; -1 if there is none. */
  public int indexOf(String parameter) {
    int at = values.size() - 1;
    while (at >= 0 && !values.get(at).name().equals(parameter)) {
      at--;
    }
    return at;
  }

  /** The code of each value's type. */
  String signature() {
    var codes = new StringBuilder();
    for (Parameter value : values) {
      codes.append(value.type().code);
    }
    return codes.toString();
  }

  private static List<Function> parseTable() {
    List<Function> functions = new ArrayList<>();
    for (String row : FunctionTable.ROWS) {
      String[] cells = row.split(" ", -1);
      List<Parameter> values = new ArrayList<>();
      for (int i = 1; i < cells.length; i++) {
        values.add(Parameter.parse(cells[i]));
      }
      String name = row.substring(0, row.indexOf(':'));
      functions.add(
          new Function(functions.size(), name, List.copyOf(values), cells[0].endsWith(":draws")));
    }
    return List.copyOf(functions);
  }
}
