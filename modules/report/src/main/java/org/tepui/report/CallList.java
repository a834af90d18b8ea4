package org.tepui.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows of a report's list of calls. Vertices and long texts are folded away. */
final class CallList {
  private static final Html ROW =
      new Html(
          "<li aria-current=\"{{marked}}\"><span class=\"number\">{{number}}</span>"
              + "<div>{{text}}<p class=\"note\">{{note}}</p></div></li>");
  private static final Html LINE = new Html("<code>{{head}}</code>");
  private static final Html FOLDED =
      new Html("<details><summary><code>{{head}}</code></summary><pre>\n{{rest}}</pre></details>");

  private CallList() {}

  static Html of(List<Call> calls) {
    List<Html> rows = new ArrayList<>();
    int next = 0;
    while (next < calls.size()) {
      int end = next;
      while (end < calls.size() && isVertexData(calls.get(end))) {
        end++;
      }
      List<Call> run = calls.subList(next, end > next + 2 ? end : next + 1);
      rows.add(row(run.size() == 1 ? run.get(0) : fold(run)));
      next += run.size();
    }
    return Html.join(rows.stream());
  }

  private static boolean isVertexData(Call call) {
    return !call.marked() && call.note().isEmpty() && Call.isVertexData(call.text());
  }

  private static Call fold(List<Call> run) {
    String lines =
        run.stream()
            .map(call -> call.number() + " " + call.text())
            .collect(Collectors.joining("\n"));
    return new Call(
        run.get(0).number(), run.size() + " calls with vertex data\n" + lines, false, "");
  }

  private static Html row(Call call) {
    String[] lines = call.text().split("\\R", 2);
    Html text =
        lines.length == 1
            ? LINE.fill(Map.of("head", lines[0]))
            : FOLDED.fill(Map.of("head", lines[0], "rest", lines[1]));
    return ROW.fill(
        Map.of(
            "marked", call.marked(), "number", call.number(), "text", text, "note", call.note()));
  }
}
