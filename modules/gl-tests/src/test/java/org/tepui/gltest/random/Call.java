package org.tepui.gltest.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;

/**
 * A call as text, which each side turns into arguments of its own.
 *
 * @param words one for each parameter; a list has commas between its elements
 */
record Call(String name, List<String> words) {
  /** Stands for a parameter that the call writes to. */
  static final String RESULT = "_";

  /** No function of GL: it fills the buffers of a mask with a pattern. */
  static final String PAINT = "paint";

  private static final Map<String, Function> FUNCTIONS =
      Resources.TABLE.functions().stream().collect(Collectors.toMap(Function::name, f -> f));

  private static final Map<String, Pattern> PATTERNS = new HashMap<>();

  /** The constants, without their prefix. */
  static final Map<String, Integer> CONSTANTS =
      Resources.TABLE.constants().stream()
          .collect(Collectors.toMap(constant -> constant.name().substring(3), Constant::value));

  /** Reads calls that each end with a semicolon. */
  static List<Call> parse(List<String> words) {
    List<Call> calls = new ArrayList<>();
    Deque<String> statement = new ArrayDeque<>();
    for (String word : words) {
      if (!word.equals(";")) {
        statement.add(word);
      } else if (!statement.isEmpty()) {
        calls.add(of(statement.pop(), statement));
        statement.clear();
      }
    }
    return calls;
  }

  static int integer(String word) {
    if (word.endsWith("!")) {
      return integer(word.substring(0, word.length() - 1));
    }
    Integer constant = CONSTANTS.get(word);
    if (constant != null) {
      return constant;
    }
    int bits = 0;
    for (String part : word.split("\\+", -1)) {
      bits |= CONSTANTS.containsKey(part) ? CONSTANTS.get(part) : Long.decode(part).intValue();
    }
    return bits;
  }

  static List<String> elements(String list) {
    return List.of(list.substring(1, list.length() - 1).split(",", -1));
  }

  /** Whether the name of the function matches. */
  boolean is(String regex) {
    return PATTERNS.computeIfAbsent(regex, Pattern::compile).matcher(name).matches();
  }

  boolean isPaint() {
    return name.equals(PAINT);
  }

  Function function() {
    return Objects.requireNonNull(FUNCTIONS.get(name), name);
  }

  /** The argument for a parameter, or the empty string if the function has none of that name. */
  String word(String parameter) {
    int index = function().parameters().stream().map(Parameter::name).toList().indexOf(parameter);
    return index < 0 ? "" : words.get(index);
  }

  Call with(int index, String word) {
    List<String> changed = new ArrayList<>(words);
    changed.set(index, word);
    return new Call(name, changed);
  }

  @Override
  public String toString() {
    return (name + " " + String.join(" ", words)).strip();
  }

  /** Words that are left over are dropped, so that the same ones serve a family of functions. */
  private static Call of(String name, Deque<String> rest) {
    if (name.equals(PAINT)) {
      return new Call(name, List.copyOf(rest));
    }
    List<String> words = new ArrayList<>();
    for (Parameter parameter : Objects.requireNonNull(FUNCTIONS.get(name), name).parameters()) {
      if (parameter.isOutput() && !parameter.javaType().equals("Pointer")) {
        words.add(RESULT);
      } else if (rest.isEmpty()) {
        throw new IllegalArgumentException(name + " " + words + " lacks " + parameter.name());
      } else if (parameter.isBuffer() || rest.peek().equals("[")) {
        words.add(list(parameter, rest));
      } else {
        words.add(rest.pop());
      }
    }
    return new Call(name, words);
  }

  private static String list(Parameter parameter, Deque<String> rest) {
    boolean bracketed = rest.peek().equals("[");
    boolean fixed = !bracketed && parameter.length().matches("\\d+");
    int most = fixed ? integer(parameter.length()) : Integer.MAX_VALUE;
    List<String> elements = new ArrayList<>();
    if (bracketed) {
      rest.pop();
    }
    while (elements.size() < most && !rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("]")) {
        break;
      }
      elements.add(word);
    }
    return "[" + String.join(",", elements) + "]";
  }
}
