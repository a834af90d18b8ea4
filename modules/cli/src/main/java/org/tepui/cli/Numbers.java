package org.tepui.cli;

import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the numbers of options. As with settings, spaces and line ends around one do not matter.
 */
final class Numbers {
  private Numbers() {}

  static void registerWith(CommandLine commandLine) {
    var ints = converter(Integer::valueOf, "a whole number below 2^31");
    commandLine
        .registerConverter(int.class, ints)
        .registerConverter(Integer.class, ints)
        .registerConverter(Long.class, converter(Long::valueOf, "a whole number"))
        .registerConverter(double.class, converter(Double::valueOf, "a number such as 0.5"));
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> parser, String expected) {
    return text -> {
      try {
        return parser.apply(text.strip());
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text.strip() + "' is not " + expected);
      }
    };
  }
}
