package org.tepui.generator.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;

/** How one GL function is laid out in the queue of {@code queue.h}. */
record Call(int number, Function function, List<Argument> arguments) {
  private static final int WORD_BYTES = 8;

  /**
   * These read client memory that no argument names, promise that work has been done, or end the
   * waiting of later calls.
   */
  private static final String URGENT =
      "gl(DrawArrays|ArrayElement|Flush|Finish|DebugMessageCallback).*";

  /**
   * One argument of a call.
   *
   * @param word where it starts
   * @param copiedBytes the size of an array that travels in the queue; otherwise 0
   */
  record Argument(Parameter parameter, int word, int copiedBytes) {
    int words() {
      return Math.max(1, (copiedBytes + WORD_BYTES - 1) / WORD_BYTES);
    }

    /** Whether GL must be done with it before the call returns. */
    boolean isBorrowed() {
      boolean keptAddress = parameter.length().equals("kept") && !parameter.isOutput();
      return parameter.isPointer() && copiedBytes == 0 && !keptAddress;
    }
  }

  static List<Call> allOf(Table table) {
    List<Function> functions = table.functions();
    return IntStream.range(0, functions.size()).mapToObj(i -> of(i, functions.get(i))).toList();
  }

  /** Changes whenever either end of the queue would have to. */
  static int protocol(List<Call> calls) {
    return calls.stream().map(c -> c.function.signature() + c.words()).toList().hashCode();
  }

  private static Call of(int number, Function function) {
    List<Argument> arguments = new ArrayList<>();
    int word = 0;
    for (Parameter parameter : function.parameters()) {
      var argument = new Argument(parameter, word, copiedBytes(parameter));
      arguments.add(argument);
      word += argument.words();
    }
    return new Call(number, function, arguments);
  }

  private static int copiedBytes(Parameter array) {
    if (!array.isBuffer()
        || array.isOutput()
        || array.nullable()
        || !array.length().matches("\\d+")) {
      return 0;
    }
    int elementBytes =
        switch (array.primitive()) {
          case "byte" -> 1;
          case "short" -> 2;
          case "int", "float" -> 4;
          default -> 8;
        };
    return elementBytes * Integer.parseInt(array.length());
  }

  int words() {
    return arguments.stream().mapToInt(Argument::words).sum();
  }

  /** Whether the thunk may return before Java has seen the call. */
  boolean canWait() {
    return function.isVoid()
        && arguments.stream().noneMatch(Argument::isBorrowed)
        && !function.name().matches(URGENT);
  }
}
