package org.tepui.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Columns of figures with one row for each scene, laid out so that rows can come one by one. */
final class Table {
  private static final int LABEL_WIDTH = 14;
  private static final int MIN_WIDTH = 7;

  private record Column(
      String heading, String format, ToDoubleFunction<Result> figure, boolean averaged) {
    String cell(double value) {
      return String.format(Locale.ROOT, format, value);
    }
  }

  private final List<Column> columns = new ArrayList<>();

  void add(String heading, String format, ToDoubleFunction<Result> figure) {
    columns.add(new Column(heading, format, figure, false));
  }

  /** Adds a column that has a geometric mean. */
  void addAveraged(String heading, String format, ToDoubleFunction<Result> figure) {
    columns.add(new Column(heading, format, figure, true));
  }

  String headings() {
    return line("scene", Column::heading);
  }

  String row(Result result) {
    return line(result.scene().toString(), c -> c.cell(c.figure.applyAsDouble(result)));
  }

  String means(List<Result> results) {
    return line("geometric mean", c -> c.averaged ? c.cell(geometricMean(results, c.figure)) : "");
  }

  private static double geometricMean(List<Result> results, ToDoubleFunction<Result> figure) {
    return Math.exp(results.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }

  private String line(String label, Function<Column, String> cell) {
    var line = new StringBuilder(label).append(" ".repeat(LABEL_WIDTH - label.length()));
    for (Column column : columns) {
      String text = cell.apply(column);
      int width = Math.max(MIN_WIDTH, column.heading.length());
      line.append(" ".repeat(2 + Math.max(0, width - text.length()))).append(text);
    }
    return line.toString().stripTrailing();
  }
}
