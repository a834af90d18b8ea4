package org.tepui.generator.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The functions, constants and features of {@code src/table}, each in the order of its file. */
public record Table(List<Function> functions, List<Constant> constants, List<Feature> features) {
  /** Reads the three files of a folder. */
  public static Table read(Path folder) throws IOException {
    Map<String, Feature> features = new LinkedHashMap<>();
    for (List<String> row : rows(folder.resolve("features.txt"))) {
      var availability = new Availability(version(row.get(1)), version(row.get(2)));
      features.put(row.get(0), new Feature(row.get(0), availability));
    }
    List<Constant> constants = new ArrayList<>();
    for (List<String> row : rows(folder.resolve("constants.txt"))) {
      int value = Long.decode(row.get(1)).intValue();
      int count = row.get(3).isEmpty() ? 1 : Integer.parseInt(row.get(3));
      constants.add(new Constant(row.get(0), value, lookUp(features, row.get(2)), count));
    }
    List<Function> functions = new ArrayList<>();
    for (List<String> row : rows(folder.resolve("functions.txt"))) {
      List<String> flags = split(row.get(4), " ");
      functions.add(
          new Function(
              row.get(0),
              Parameter.parse(row.get(1).replaceFirst("@|$", " result$0")),
              split(row.get(2), ", ").stream().map(Parameter::parse).toList(),
              lookUp(features, row.get(3)),
              flags.contains("list"),
              flags.contains("begin"),
              flags.contains("draws"),
              split(row.get(5), " "),
              row.get(6).isEmpty() ? null : row.get(6)));
    }
    return new Table(functions, constants, List.copyOf(features.values()));
  }

  /** The function with this name or alias, if there is one. */
  public Optional<Function> find(String name) {
    return functions.stream()
        .filter(function -> function.name().equals(name) || function.aliases().contains(name))
        .findFirst();
  }

  /** The function at the end of a chain of lowerings. */
  public Function canonical(Function function) {
    String lowering = function.lowering();
    return lowering == null
        ? function
        : canonical(find(lowering.substring(0, lowering.indexOf('('))).orElseThrow());
  }

  private static List<List<String>> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
        .toList();
  }

  private static List<String> split(String cell, String separator) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(separator, -1));
  }

  private static int version(String cell) {
    return cell.equals("-") ? Availability.NEVER : Integer.parseInt(cell.replace(".", ""));
  }

  private static List<Feature> lookUp(Map<String, Feature> features, String cell) {
    return split(cell, " ").stream()
        .map(name -> Objects.requireNonNull(features.get(name), name + " is not in features.txt"))
        .toList();
  }
}
