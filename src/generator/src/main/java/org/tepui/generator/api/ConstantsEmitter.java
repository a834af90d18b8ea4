package org.tepui.generator.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tepui.generator.table.Availability;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Feature;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Emits what is known about constants and extensions at run time. The columns are strings with one
 * character a row, which cost nothing to initialise.
 */
final class ConstantsEmitter {
  private ConstantsEmitter() {}

  static Source emit(Table table) {
    Map<Integer, List<Constant>> byValue =
        table.constants().stream()
            .filter(constant -> constant.value() == (char) constant.value() && !isBit(constant))
            .collect(Collectors.groupingBy(Constant::value, TreeMap::new, Collectors.toList()));
    List<Integer> gl = new ArrayList<>();
    List<Integer> es = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    StringJoiner names = new StringJoiner(" ");
    for (List<Constant> synonyms : byValue.values()) {
      Availability availability =
          Availability.of(synonyms.stream().flatMap(c -> c.features().stream()).toList());
      gl.add(availability.gl());
      es.add(availability.es());
      counts.add(synonyms.stream().mapToInt(Constant::count).max().orElseThrow());
      names.add(synonyms.get(0).name());
    }
    List<Feature> extensions = table.features().stream().filter(Feature::isExtension).toList();

    Source out = Source.java("org.tepui.api.spi").line("final class ConstantTable {");
    column(out, "VALUES", byValue.keySet());
    column(out, "SINCE_GL", gl);
    column(out, "SINCE_ES", es);
    column(out, "COUNTS", counts);
    out.line("static final String NAMES = \"%s\";", names);
    column(out, "EXTENSION_SINCE_GL", extensions.stream().map(e -> e.availability().gl()).toList());
    column(out, "EXTENSION_SINCE_ES", extensions.stream().map(e -> e.availability().es()).toList());
    out.line(
        "static final String EXTENSIONS = \"%s\";",
        extensions.stream().map(e -> "GL_" + e.name()).collect(Collectors.joining(" ")));
    return out.line("}");
  }

  /** A bit of a mask may have the value of an enumerant, as GL_COLOR_BUFFER_BIT has GL_LIGHT0's. */
  private static boolean isBit(Constant constant) {
    return constant.name().matches(".*_BIT(_[A-Z]{3})?");
  }

  private static void column(Source out, String name, Collection<Integer> values) {
    String characters =
        values.stream()
            .map(value -> value < 0x100 ? "\\%03o".formatted(value) : "\\u%04x".formatted(value))
            .collect(Collectors.joining());
    out.line("static final String %s = \"%s\";", name, characters);
  }
}
