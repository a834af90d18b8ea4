package org.tepui.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One row of the list of tests. The command is relative to piglit's folder. */
record PiglitTest(String tier, String name, List<String> command) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  /** Reads tab-separated rows under a heading: the tier, the name and, last, the command. */
  static List<PiglitTest> parse(List<String> lines) {
    List<PiglitTest> tests = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String[] columns = lines.get(i).split("\t", -1);
      if (columns.length < 3) {
        throw new SetupException(
            "line " + (i + 1) + " of the list of tests needs a tier, a name and a command");
      }
      tests.add(new PiglitTest(columns[0], columns[1], words(columns[columns.length - 1])));
    }
    return tests;
  }

  private static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .toList();
  }
}
